// Takes requests out of their frames and queues them. A request becomes visible only when its
// checksum and its length have proved right, so the controller never sees a damaged one.
// Anything else is dropped without a reply, as is a request that finds the queue full.

`timescale 1ns / 1ps
`default_nettype none

module dyad_frame_rx #(
    parameter [7:0] KINDS      = 8'b0001_0001,  // bit k: requests of kind k are served
    parameter       LOG2_QUEUE = 12
) (
    input  wire       clk,
    input  wire       rst,
    input  wire [7:0] s_axis_tdata,
    input  wire       s_axis_tvalid,
    output wire       s_axis_tready,
    output reg  [7:0] m_axis_tdata,
    output reg        m_axis_tvalid,
    input  wire       m_axis_tready
);

    localparam [7:0]  FLAG = 8'h7e, ESCAPE = 8'h7d, ESCAPE_MASK = 8'h20;
    localparam [15:0] HEADER_BYTES = 16'd2, CRC_BYTES = 16'd4;
    localparam [31:0] CRC_RESIDUE = 32'hdebb20e3;  // of any message with its own checksum

    reg [7:0]          queue [0:(1<<LOG2_QUEUE)-1];
    reg [LOG2_QUEUE:0] written, accepted, taken;  // The extra bit tells full from empty.

    reg  [15:0] length, request_length;
    reg  [31:0] crc;
    wire [31:0] next_crc;
    reg         escaped, spoiled;

    wire [7:0] data     = escaped ? s_axis_tdata ^ ESCAPE_MASK : s_axis_tdata;
    wire [2:0] kind     = data[7:5];
    wire       is_flag  = s_axis_tvalid && s_axis_tdata == FLAG;
    wire       is_data  = s_axis_tvalid && s_axis_tdata != FLAG && s_axis_tdata != ESCAPE;
    wire       store    = is_data && length < request_length;
    wire       complete = length == request_length + CRC_BYTES;
    wire       full     = written == {!taken[LOG2_QUEUE], taken[LOG2_QUEUE-1:0]};

    assign s_axis_tready = 1'b1;

    dyad_crc32 checksum (.crc(crc), .data(data), .next_crc(next_crc));

    always @(posedge clk) begin
        if (s_axis_tvalid) escaped <= s_axis_tdata == ESCAPE;

        if (is_data) begin
            crc    <= next_crc;
            length <= length + 16'd1;
            if (length == 16'd0) begin
                // Kind k brings 4^k samples of two bytes, except that kind 0 brings none.
                if (kind != 3'd0) request_length <= HEADER_BYTES + (16'd2 << {kind, 1'b0});
                if (!KINDS[kind]) spoiled <= 1'b1;
            end
            if (complete || (store && full)) spoiled <= 1'b1;
        end

        if (store && !full) begin
            queue[written[LOG2_QUEUE-1:0]] <= data;
            written <= written + 1'b1;
        end

        if (is_flag) begin
            if (complete && !spoiled && crc == CRC_RESIDUE) accepted <= written;
            else written <= accepted;
        end

        if (m_axis_tready || !m_axis_tvalid) begin
            m_axis_tdata  <= queue[taken[LOG2_QUEUE-1:0]];
            m_axis_tvalid <= taken != accepted;
            if (taken != accepted) taken <= taken + 1'b1;
        end

        if (rst || is_flag) begin
            crc            <= 32'hffffffff;
            length         <= 16'd0;
            request_length <= HEADER_BYTES;
            escaped        <= 1'b0;
            spoiled        <= 1'b0;
        end
        if (rst) begin
            written       <= 0;
            accepted      <= 0;
            taken         <= 0;
            m_axis_tvalid <= 1'b0;
        end
    end

endmodule

`default_nettype wire
