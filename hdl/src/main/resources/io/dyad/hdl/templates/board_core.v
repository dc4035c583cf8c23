    // Blocks of ${n} x ${n}

    localparam OUTPUT_BITS_${n} = ${outputBits};

    wire selected_${n} = log2_size == 3'd${log2Size};

    wire [${n}*SAMPLE_BITS-1:0] column_${n}_tdata;
    wire [${n}*OUTPUT_BITS_${n}-1:0] row_${n}_tdata;
    wire [8*COEFFICIENT_BYTES-1:0] scatter_${n}_tdata;
    wire column_${n}_tvalid, row_${n}_tvalid, scatter_${n}_tvalid;
    wire column_${n}_tready, row_${n}_tready, gather_${n}_tready;

    dyad_gather #(
        .LOG2_LANES(${log2Size}),
        .WIDTH     (SAMPLE_BITS)
    ) gather_${n} (
        .clk          (clk),
        .rst          (rst),
        .s_axis_tdata (sample_tdata),
        .s_axis_tvalid(sample_tvalid && selected_${n}),
        .s_axis_tready(gather_${n}_tready),
        .m_axis_tdata (column_${n}_tdata),
        .m_axis_tvalid(column_${n}_tvalid),
        .m_axis_tready(column_${n}_tready)
    );

    ${core} core_${n} (
        .clk          (clk),
        .rst          (rst),
        .s_axis_tdata (column_${n}_tdata),
        .s_axis_tvalid(column_${n}_tvalid),
        .s_axis_tready(column_${n}_tready),
        .m_axis_tdata (row_${n}_tdata),
        .m_axis_tvalid(row_${n}_tvalid),
        .m_axis_tready(row_${n}_tready)
    );

    dyad_scatter #(
        .LOG2_LANES  (${log2Size}),
        .WIDTH       (OUTPUT_BITS_${n}),
        .OUTPUT_WIDTH(8 * COEFFICIENT_BYTES)
    ) scatter_${n} (
        .clk          (clk),
        .rst          (rst),
        .s_axis_tdata (row_${n}_tdata),
        .s_axis_tvalid(row_${n}_tvalid),
        .s_axis_tready(row_${n}_tready),
        .m_axis_tdata (scatter_${n}_tdata),
        .m_axis_tvalid(scatter_${n}_tvalid),
        .m_axis_tready(coefficient_tready)
    );
