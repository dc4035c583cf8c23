# Builds ${top}.bit for the XC7A35T-1CPG236C of a Basys 3:
#
#     vivado -mode batch -source build.tcl

cd [file dirname [file normalize [info script]]]

read_verilog {
    ${sources}
}
read_xdc basys3.xdc

synth_design -top ${top} -part xc7a35tcpg236-1
opt_design
place_design
phys_opt_design
route_design

report_utilization -file utilization.txt
report_timing_summary -file timing.txt
report_power -file power.txt

if {[get_property SLACK [get_timing_paths -setup]] < 0} {
    error "The design misses 100 MHz; see timing.txt."
}
write_bitstream -force ${top}.bit
