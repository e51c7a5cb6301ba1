# SPDX-License-Identifier: GPL-2.0-only
#
# The Raspberry Pi overlays. The top Makefile includes this.

DTC ?= dtc

OVERLAYS := $(patsubst overlays/%-overlay.dts,$(BUILD)/overlays/%.dtbo,\
	$(wildcard overlays/*-overlay.dts))

# dtc takes the parameters "label" and "model" for the properties of those
# names, and wants a reg where a unit address only tells two panels apart.
OVERLAY_FLAGS := -Wno-label_is_string -Wno-model_is_string -Wno-unit_address_vs_reg

.PHONY: overlays
overlays: $(OVERLAYS)

$(BUILD)/overlays/%.dtbo: overlays/%-overlay.dts $(wildcard overlays/*.dts*)
	$(call say,DTC,$@)
	@mkdir -p $(@D)
	@$(DTC) -@ $(OVERLAY_FLAGS) -I dts -O dtb -o $@ $<
