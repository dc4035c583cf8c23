// Collects a stream of samples into vectors. The first sample becomes lane 0.

`timescale 1ns / 1ps
`default_nettype none

module dyad_gather #(
    parameter LOG2_LANES = 4,
    parameter WIDTH      = 9
) (
    input  wire                           clk,
    input  wire                           rst,
    input  wire [WIDTH-1:0]               s_axis_tdata,
    input  wire                           s_axis_tvalid,
    output wire                           s_axis_tready,
    output reg  [(WIDTH<<LOG2_LANES)-1:0] m_axis_tdata,
    output reg                            m_axis_tvalid,
    input  wire                           m_axis_tready
);

    reg [LOG2_LANES-1:0] lane;

    assign s_axis_tready = !m_axis_tvalid;

    always @(posedge clk) begin
        if (m_axis_tready) m_axis_tvalid <= 1'b0;

        if (s_axis_tvalid && s_axis_tready) begin
            lane          <= lane + 1'b1;
            m_axis_tdata  <= {s_axis_tdata, m_axis_tdata[(WIDTH<<LOG2_LANES)-1:WIDTH]};
            m_axis_tvalid <= &lane;
        end

        if (rst) begin
            lane          <= 0;
            m_axis_tvalid <= 1'b0;
        end
    end

endmodule

`default_nettype wire
