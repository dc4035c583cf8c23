// One byte's step of the CRC-32 of Ethernet and zlib. Start from all ones, and send the complement
// with its low byte first.

`timescale 1ns / 1ps
`default_nettype none

module dyad_crc32 (
    input  wire [31:0] crc,
    input  wire [7:0]  data,
    output reg  [31:0] next_crc
);

    localparam [31:0] POLYNOMIAL = 32'hedb88320;

    integer i;

    always @* begin
        next_crc = crc;
        for (i = 0; i < 8; i = i + 1) begin
            next_crc = (next_crc >> 1) ^ (POLYNOMIAL & {32{next_crc[0] ^ data[i]}});
        end
    end

endmodule

`default_nettype wire
