package io.dyad.hdl.device;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A serial port or a pseudo-terminal, with 8 data bits, no parity, 1 stop bit and no flow control. */
final class SerialLine implements Line {
    /** The shortest that POSIX terminals can time. */
    private static final int READ_MILLISECONDS = 100;

    private static final int EAGAIN = 11;
    private static final int EACCES = 13;
    private static final int EBUSY = 16;

    private final SerialPort port;

    private SerialLine(SerialPort port) {
        this.port = port;
    }

    static SerialLine open(String name, int baud) throws IOException {
        SerialPort port;
        try {
            port = SerialPort.getCommPort(resolve(name));
        } catch (SerialPortInvalidPortException e) {
            throw new IOException("no such serial port", e);
        } catch (LinkageError e) {
            throw new IOException("jSerialComm cannot load its native library on this system", e);
        }
        port.setComPortParameters(baud, Byte.SIZE, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setFlowControl(SerialPort.FLOW_CONTROL_DISABLED);
        port.setComPortTimeouts(
                SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, READ_MILLISECONDS, 0);
        if (!port.openPort()) {
            throw new IOException(
                    switch (port.getLastErrorCode()) {
                        case EACCES -> "permission denied; on Linux, serial ports belong to the group dialout";
                        case EAGAIN, EBUSY -> "the port is in use by another program";
                        default ->
                            "cannot be opened as a serial port at " + baud + " baud (system error "
                                    + port.getLastErrorCode() + ")";
                    });
        }
        return new SerialLine(port);
    }

    /** Given a path that does not exist, jSerialComm would open the device in /dev with the same last name. */
    private static String resolve(String name) throws IOException {
        if (File.separatorChar == '\\') {
            return name;
        }
        Path path = Path.of(name);
        if (path.getParent() == null && !Files.exists(path)) {
            path = Path.of("/dev").resolve(path);
        }
        if (!Files.exists(path)) {
            throw new IOException("no such serial port");
        }
        if (Files.isRegularFile(path) || Files.isDirectory(path)) {
            throw new IOException("not a serial port");
        }
        return path.toRealPath().toString();
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        return checked(port.readBytes(buffer, buffer.length));
    }

    @Override
    public int write(byte[] bytes, int offset, int length) throws IOException {
        return checked(port.writeBytes(bytes, length, offset));
    }

    @Override
    public void close() {
        // Closing waits for unsent bytes, which a dead board would never take.
        port.flushIOBuffers();
        port.closePort();
    }

    private static int checked(int count) throws IOException {
        if (count < 0) {
            throw new IOException("the board was disconnected");
        }
        return count;
    }
}
