${header}

`timescale 1ns / 1ps
`default_nettype none

module ${top} (
${ports}
);

    // All stages move together, and stop only while a result waits to be taken. s_axis_tready
    // therefore follows m_axis_tready within the clock. Only the valid bits need a reset.
    reg [${stages}:1] valid;
    wire advance = m_axis_tready || !m_axis_tvalid;

    assign s_axis_tready = advance;
    assign m_axis_tvalid = valid[${stages}];

    always @(posedge clk) begin
        if (rst) begin
            valid <= ${stages}'b0;
        end else if (advance) begin
            valid <= ${nextValid};
        end
    end

${body}

endmodule

`default_nettype wire
