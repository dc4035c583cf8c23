// A UART transmitter: 8 data bits, no parity, 1 stop bit, and no gap between bytes.

`timescale 1ns / 1ps
`default_nettype none

module dyad_uart_tx #(
    parameter [15:0] CLOCKS_PER_BIT = 16'd100
) (
    input  wire       clk,
    input  wire       rst,
    input  wire [7:0] s_axis_tdata,
    input  wire       s_axis_tvalid,
    output wire       s_axis_tready,
    output wire       tx
);

    reg [15:0] timer;
    reg [3:0]  bits_left;
    reg [7:0]  data;
    reg        space;  // Inverted, so that the line idles from power-up on.

    assign tx            = !space;
    assign s_axis_tready = timer == 16'd0 && bits_left == 4'd0;

    always @(posedge clk) begin
        if (timer != 16'd0) begin
            timer <= timer - 16'd1;
        end else if (bits_left != 4'd0) begin
            timer     <= CLOCKS_PER_BIT - 16'd1;
            bits_left <= bits_left - 4'd1;
            data      <= {1'b1, data[7:1]};  // The ones that follow make the stop bit.
            space     <= !data[0];
        end else if (s_axis_tvalid) begin
            timer     <= CLOCKS_PER_BIT - 16'd1;
            bits_left <= 4'd9;
            data      <= s_axis_tdata;
            space     <= 1'b1;
        end

        if (rst) begin
            timer     <= 16'd0;
            bits_left <= 4'd0;
            space     <= 1'b0;
        end
    end

endmodule

`default_nettype wire
