// Transposes square blocks at a beat each clock: lane j of beat i leaves as lane i of beat j.
//
// That element is kept in bank (i + j) mod LANES, so a row and a column each touch every bank once,
// and the banks can be ordinary RAMs. One page of each fills while the other drains. The first beat
// of a block leaves LANES + 2 clocks after the first came in.

`timescale 1ns / 1ps
`default_nettype none

module dyad_transpose #(
    parameter LOG2_LANES = 4,
    parameter WIDTH      = 16
) (
    input  wire                           clk,
    input  wire                           rst,
    input  wire [(WIDTH<<LOG2_LANES)-1:0] s_axis_tdata,
    input  wire                           s_axis_tvalid,
    output wire                           s_axis_tready,
    output reg  [(WIDTH<<LOG2_LANES)-1:0] m_axis_tdata,
    output reg                            m_axis_tvalid,
    input  wire                           m_axis_tready
);

    localparam LANES = 1 << LOG2_LANES;
    localparam BITS  = WIDTH * LANES;

    // Lane k of the result is lane (k + distance) mod LANES of the vector.
    function [BITS-1:0] rotate(input [BITS-1:0] vector, input [LOG2_LANES-1:0] distance);
        integer level;
        begin
            rotate = vector;
            for (level = 0; level < LOG2_LANES; level = level + 1) begin
                if (distance[level]) begin
                    rotate = (rotate >> (WIDTH << level)) | (rotate << (BITS - (WIDTH << level)));
                end
            end
        end
    endfunction

    reg [1:0]            page_full;
    reg                  write_page, read_page;
    reg [LOG2_LANES-1:0] write_beat, read_beat, fetched_beat;
    reg [BITS-1:0]       fetched;
    reg                  fetched_valid;

    assign s_axis_tready = !page_full[write_page];

    wire            advance = m_axis_tready || !m_axis_tvalid;
    wire            write   = s_axis_tvalid && s_axis_tready;
    wire            read    = advance && page_full[read_page];
    wire [BITS-1:0] skewed  = rotate(s_axis_tdata, -write_beat);

    genvar bank;
    generate
        for (bank = 0; bank < LANES; bank = bank + 1) begin : banks
            localparam [LOG2_LANES-1:0] BANK = bank;

            // No page is read while it is written, so Yosys need not guard against that.
            (* no_rw_check *) reg [WIDTH-1:0] memory [0:2*LANES-1];

            always @(posedge clk) begin
                if (write) memory[{write_page, write_beat}] <= skewed[bank*WIDTH +: WIDTH];
                if (read) fetched[bank*WIDTH +: WIDTH] <= memory[{read_page, BANK - read_beat}];
            end
        end
    endgenerate

    always @(posedge clk) begin
        if (write) begin
            {write_page, write_beat} <= {write_page, write_beat} + 1'b1;
            if (&write_beat) page_full[write_page] <= 1'b1;
        end
        if (read) begin
            {read_page, read_beat} <= {read_page, read_beat} + 1'b1;
            if (&read_beat) page_full[read_page] <= 1'b0;
        end
        if (advance) begin
            fetched_beat  <= read_beat;
            fetched_valid <= read;
            m_axis_tdata  <= rotate(fetched, fetched_beat);
            m_axis_tvalid <= fetched_valid;
        end

        if (rst) begin
            page_full                <= 2'b00;
            {write_page, write_beat} <= 0;
            {read_page, read_beat}   <= 0;
            fetched_valid            <= 1'b0;
            m_axis_tvalid            <= 1'b0;
        end
    end

endmodule

`default_nettype wire
