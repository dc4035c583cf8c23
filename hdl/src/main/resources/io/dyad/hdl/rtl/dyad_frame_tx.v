// Frames replies: appends the checksum, escapes the two special bytes, and closes with a flag.

`timescale 1ns / 1ps
`default_nettype none

module dyad_frame_tx (
    input  wire       clk,
    input  wire       rst,
    input  wire [7:0] s_axis_tdata,
    input  wire       s_axis_tlast,
    input  wire       s_axis_tvalid,
    output wire       s_axis_tready,
    output wire [7:0] m_axis_tdata,
    output wire       m_axis_tvalid,
    input  wire       m_axis_tready
);

    localparam [7:0] FLAG = 8'h7e, ESCAPE = 8'h7d, ESCAPE_MASK = 8'h20;

    reg  [2:0]  trailer_left;  // four bytes of checksum, then the flag
    reg  [31:0] crc;
    wire [31:0] next_crc;
    reg         escaped;

    wire       in_body    = trailer_left == 3'd0;
    wire       closing    = trailer_left == 3'd1;
    wire [7:0] data       = in_body ? s_axis_tdata : ~crc[7:0];
    wire       escape_now = !closing && !escaped && (data == FLAG || data == ESCAPE);

    assign s_axis_tready = m_axis_tready && in_body && !escape_now;
    assign m_axis_tvalid = s_axis_tvalid || !in_body;
    assign m_axis_tdata  = closing    ? FLAG
                         : escape_now ? ESCAPE
                         : escaped    ? data ^ ESCAPE_MASK
                         :              data;

    dyad_crc32 checksum (.crc(crc), .data(s_axis_tdata), .next_crc(next_crc));

    always @(posedge clk) begin
        if (m_axis_tvalid && m_axis_tready) begin
            escaped <= escape_now;
            if (!escape_now && in_body) begin
                crc <= next_crc;
                if (s_axis_tlast) trailer_left <= 3'd5;
            end else if (!escape_now) begin
                crc          <= {8'hff, crc[31:8]};  // Leaves all ones for the next frame.
                trailer_left <= trailer_left - 3'd1;
            end
        end

        if (rst) begin
            trailer_left <= 3'd0;
            crc          <= 32'hffffffff;
            escaped      <= 1'b0;
        end
    end

endmodule

`default_nettype wire
