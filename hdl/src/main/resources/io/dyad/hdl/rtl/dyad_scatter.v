// Takes vectors apart into a stream of sign-extended lanes, lane 0 first.

`timescale 1ns / 1ps
`default_nettype none

module dyad_scatter #(
    parameter LOG2_LANES   = 4,
    parameter WIDTH        = 20,
    parameter OUTPUT_WIDTH = 24  // at least WIDTH
) (
    input  wire                           clk,
    input  wire                           rst,
    input  wire [(WIDTH<<LOG2_LANES)-1:0] s_axis_tdata,
    input  wire                           s_axis_tvalid,
    output wire                           s_axis_tready,
    output wire [OUTPUT_WIDTH-1:0]        m_axis_tdata,
    output wire                           m_axis_tvalid,
    input  wire                           m_axis_tready
);

    localparam LANES = 1 << LOG2_LANES;

    reg  [LOG2_LANES-1:0] lane;
    wire [WIDTH-1:0]      values [0:LANES-1];
    wire [WIDTH-1:0]      value = values[lane];

    genvar i;
    generate
        for (i = 0; i < LANES; i = i + 1) begin : split
            assign values[i] = s_axis_tdata[i*WIDTH +: WIDTH];
        end
    endgenerate

    assign m_axis_tdata  = {{(OUTPUT_WIDTH - WIDTH + 1){value[WIDTH-1]}}, value[WIDTH-2:0]};
    assign m_axis_tvalid = s_axis_tvalid;
    assign s_axis_tready = m_axis_tready && &lane;

    always @(posedge clk) begin
        if (rst) lane <= 0;
        else if (m_axis_tvalid && m_axis_tready) lane <= lane + 1'b1;
    end

endmodule

`default_nettype wire
