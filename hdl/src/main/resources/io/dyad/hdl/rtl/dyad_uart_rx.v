// A UART receiver: 8 data bits, no parity, 1 stop bit. Each bit is sampled in its middle.
// A byte with a bad stop bit is dropped, and one that is not taken in time is overwritten.

`timescale 1ns / 1ps
`default_nettype none

module dyad_uart_rx #(
    parameter [15:0] CLOCKS_PER_BIT = 16'd100  // at least 4
) (
    input  wire       clk,
    input  wire       rst,
    input  wire       rx,
    output reg  [7:0] m_axis_tdata,
    output reg        m_axis_tvalid,
    input  wire       m_axis_tready
);

    localparam [3:0] START_BIT = 4'd10, STOP_BIT = 4'd1, IDLE = 4'd0;

    (* ASYNC_REG = "TRUE" *) reg [1:0] synchroniser;

    reg [15:0] timer;
    reg [3:0]  bits_left;
    reg [7:0]  data;

    wire level = synchroniser[1];

    always @(posedge clk) begin
        synchroniser <= {synchroniser[0], rx};
        if (m_axis_tready) m_axis_tvalid <= 1'b0;

        if (bits_left == IDLE) begin
            timer <= (CLOCKS_PER_BIT >> 1) - 16'd1;
            if (!level) bits_left <= START_BIT;
        end else if (timer != 16'd0) begin
            timer <= timer - 16'd1;
        end else begin
            timer     <= CLOCKS_PER_BIT - 16'd1;
            bits_left <= bits_left - 4'd1;
            data      <= {level, data[7:1]};
            if (level && bits_left == START_BIT) bits_left <= IDLE;  // It was a glitch.
            if (level && bits_left == STOP_BIT) begin
                m_axis_tdata  <= data;
                m_axis_tvalid <= 1'b1;
            end
        end

        if (rst) begin
            synchroniser  <= 2'b11;
            bits_left     <= IDLE;
            m_axis_tvalid <= 1'b0;
        end
    end

endmodule

`default_nettype wire
