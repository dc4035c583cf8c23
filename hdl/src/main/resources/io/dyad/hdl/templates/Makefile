# Builds ${top}.bin for the iCE40-HX8K breakout board. 'make program' writes it to the board.

TOP  := ${top}
SEED ?= 1

SOURCES := ${sources}

$(TOP).bin: $(TOP).asc
	icepack $< $@

$(TOP).asc: $(TOP).json hx8k.pcf
	nextpnr-ice40 --quiet --log nextpnr.log --hx8k --package ct256 --freq 12 --seed $(SEED) \
	    --pcf hx8k.pcf --json $< --asc $@

$(TOP).json: $(SOURCES) ice40.ys ice40_carry.map
	yosys -q -l yosys.log ice40.ys

program: $(TOP).bin
	iceprog $<

clean:
	$(RM) $(TOP).json $(TOP).asc $(TOP).bin yosys.log nextpnr.log

.PHONY: program clean
.DELETE_ON_ERROR:
