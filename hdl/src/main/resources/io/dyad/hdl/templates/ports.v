    input  wire ${bit} clk,
    input  wire ${bit} rst,
    input  wire ${input} s_axis_tdata,
    input  wire ${bit} s_axis_tvalid,
    output wire ${bit} s_axis_tready,
    output wire ${output} m_axis_tdata,
    output wire ${bit} m_axis_tvalid,
    input  wire ${bit} m_axis_tready
