/** Verilog from flow graphs, its verification and synthesis, and the UART link to a board that runs it. */
module io.dyad.hdl {
    requires transitive io.dyad.transforms;
    requires static org.jspecify;
    requires com.fazecast.jSerialComm;
    requires com.google.gson;

    exports io.dyad.hdl.device;
}
