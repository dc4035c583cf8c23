${header}

`timescale 1ns / 1ps
`default_nettype none

module ${top} (
${ports}
);

    // Out of the first pass, and into the second.
    wire [${middleTop}:0] first_tdata, second_tdata;
    wire first_tvalid, second_tvalid;
    wire first_tready, second_tready;

    ${top}_${first} ${first} (
        .clk          (clk),
        .rst          (rst),
        .s_axis_tdata (s_axis_tdata),
        .s_axis_tvalid(s_axis_tvalid),
        .s_axis_tready(s_axis_tready),
        .m_axis_tdata (first_tdata),
        .m_axis_tvalid(first_tvalid),
        .m_axis_tready(first_tready)
    );

    dyad_transpose #(
        .LOG2_LANES(${log2Size}),
        .WIDTH     (${middleBits})
    ) transpose (
        .clk          (clk),
        .rst          (rst),
        .s_axis_tdata (first_tdata),
        .s_axis_tvalid(first_tvalid),
        .s_axis_tready(first_tready),
        .m_axis_tdata (second_tdata),
        .m_axis_tvalid(second_tvalid),
        .m_axis_tready(second_tready)
    );

    ${top}_${second} ${second} (
        .clk          (clk),
        .rst          (rst),
        .s_axis_tdata (second_tdata),
        .s_axis_tvalid(second_tvalid),
        .s_axis_tready(second_tready),
        .m_axis_tdata (m_axis_tdata),
        .m_axis_tvalid(m_axis_tvalid),
        .m_axis_tready(m_axis_tready)
    );

endmodule

`default_nettype wire
