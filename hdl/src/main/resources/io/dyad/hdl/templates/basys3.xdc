# Digilent Basys 3: the 100 MHz oscillator, and the UART of its USB bridge.

set_property -dict {PACKAGE_PIN W5  IOSTANDARD LVCMOS33} [get_ports clk]
set_property -dict {PACKAGE_PIN B18 IOSTANDARD LVCMOS33} [get_ports uart_rx]
set_property -dict {PACKAGE_PIN A18 IOSTANDARD LVCMOS33} [get_ports uart_tx]

create_clock -name clk -period 10.000 [get_ports clk]

# The UART is asynchronous, and its receiver has a synchroniser.
set_false_path -from [get_ports uart_rx]
set_false_path -to [get_ports uart_tx]

set_property CFGBVS VCCO [current_design]
set_property CONFIG_VOLTAGE 3.3 [current_design]
