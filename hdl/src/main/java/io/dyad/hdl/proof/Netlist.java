package io.dyad.hdl.proof;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A module of word-level cells, as Yosys writes it in JSON. A bit is a net's number, or one of 0, 1, x and z. */
final class Netlist {
    record Cell(String type, JsonObject parameters, JsonObject connections) {
        List<String> port(String name) {
            return bits(connections, name);
        }

        boolean isSet(String parameter) {
            return parameters.get(parameter).getAsString().contains("1");
        }
    }

    /** Bit {@code index} of the output of the cell with that name. */
    record Driver(String name, Cell cell, int index) {}

    private final JsonObject module;
    private final Map<String, Driver> drivers = new HashMap<>();

    Netlist(JsonObject module) throws Refutation {
        this.module = module;
        for (Map.Entry<String, JsonElement> entry :
                module.getAsJsonObject("cells").entrySet()) {
            JsonObject json = entry.getValue().getAsJsonObject();
            Cell cell = new Cell(
                    json.get("type").getAsString(),
                    json.getAsJsonObject("parameters"),
                    json.getAsJsonObject("connections"));
            List<String> output = cell.port(cell.connections().has("Q") ? "Q" : "Y");
            for (int index = 0; index < output.size(); index++) {
                if (drivers.put(output.get(index), new Driver(entry.getKey(), cell, index)) != null) {
                    throw new Refutation(name(output.get(index)) + " has two drivers");
                }
            }
        }
    }

    List<String> port(String name) {
        return bits(module.getAsJsonObject("ports").getAsJsonObject(name), "bits");
    }

    Driver driver(String bit) throws Refutation {
        Driver driver = drivers.get(bit);
        if (driver == null) {
            throw new Refutation(name(bit) + " is not driven by the data path");
        }
        return driver;
    }

    /** Returns what the Verilog calls the wire that a bit belongs to. */
    String name(String bit) {
        return module.getAsJsonObject("netnames").entrySet().stream()
                .filter(net -> !net.getKey().startsWith("$"))
                .filter(net -> bits(net.getValue().getAsJsonObject(), "bits").contains(bit))
                .map(Map.Entry::getKey)
                .reduce((first, second) -> first.matches("m_axis_tdata") ? second : first)
                .orElse("a wire without a name");
    }

    private static List<String> bits(JsonObject owner, String member) {
        if (!owner.has(member)) {
            return List.of();
        }
        return owner.getAsJsonArray(member).asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }
}
