package io.dyad.hdl.protocol;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.dyad.hdl.text.Names;
import io.dyad.transforms.Transform;
import io.dyad.transforms.kernel.Backend;
import io.dyad.transforms.kernel.BlockPlan;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.CRC32;

/**
 * What a board says of itself in the handshake.
 *
 * @param transform the transform's name, as {@link #label} gives it
 * @param width the bits of a sample
 * @param coefficientBytes the bytes of a coefficient in a reply
 * @param queueBytes how many bytes of requests the board can hold; a power of two
 * @param fingerprints for each block size that the board has, the {@link #fingerprint} of its plan
 */
public record Identity(
        String transform, int width, int coefficientBytes, int queueBytes, SortedMap<Integer, Integer> fingerprints) {
    /** The bytes of a sample in a request. */
    public static final int SAMPLE_BYTES = 2;

    private static final int VERSION = 1;
    private static final int LONGEST_NAME = 64;
    private static final int FIXED_BYTES = 5;
    private static final int MAX_LOG2_QUEUE = 16;

    /** Copies the map. */
    public Identity {
        fingerprints = Collections.unmodifiableSortedMap(new TreeMap<>(fingerprints));
    }

    /** Returns the name by which a board knows a transform. */
    public static String label(Transform transform) {
        String name = Names.printable(transform.name());
        return name.substring(Math.max(0, name.length() - LONGEST_NAME));
    }

    /**
     * Returns the CRC-32 of the coefficients of a fixed random block. It tells apart transforms of one name, and
     * depends only on what a plan computes.
     */
    public static int fingerprint(BlockPlan plan) {
        int amplitude = (1 << plan.bitDepth()) - 1;
        Random random = new Random(0);
        short[] samples = new short[plan.size() * plan.size()];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (short) (random.nextInt(2 * amplitude + 1) - amplitude);
        }
        int[] coefficients = new int[samples.length];
        Backend.interpreter().kernel(plan).forward(samples, 0, plan.size(), coefficients);
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * samples.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(coefficients);
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue();
    }

    /** Reads the payload of a reply to {@link Frame#IDENTIFY}. */
    public static Identity parse(byte[] payload) throws IOException {
        try {
            ByteBuffer in = ByteBuffer.wrap(payload).order(ByteOrder.LITTLE_ENDIAN);
            int version = Byte.toUnsignedInt(in.get());
            if (version != VERSION) {
                throw new IOException("the board speaks version " + version + " of the protocol, and Dyad version "
                        + VERSION + "; generate the board again");
            }
            int width = Byte.toUnsignedInt(in.get());
            int coefficientBytes = Byte.toUnsignedInt(in.get());
            int log2Queue = Math.min(MAX_LOG2_QUEUE, Byte.toUnsignedInt(in.get()));
            int sizeBits = in.get();
            SortedMap<Integer, Integer> fingerprints = new TreeMap<>();
            Transform.SIZES.stream()
                    .filter(size -> (sizeBits & size) != 0)
                    .forEach(size -> fingerprints.put(size, in.getInt()));
            if (fingerprints.isEmpty() || coefficientBytes < 1 || coefficientBytes > Integer.BYTES) {
                throw notAnIdentity();
            }
            String name = Names.printable(US_ASCII.decode(in).toString());
            return new Identity(name, width, coefficientBytes, 1 << log2Queue, fingerprints);
        } catch (BufferUnderflowException e) {
            throw notAnIdentity();
        }
    }

    /** Returns the block sizes that the board has, smallest first. */
    public List<Integer> sizes() {
        return List.copyOf(fingerprints.keySet());
    }

    /** Returns the payload that {@link #parse} reads. */
    public byte[] toBytes() {
        ByteBuffer out = ByteBuffer.allocate(FIXED_BYTES + Integer.BYTES * fingerprints.size() + LONGEST_NAME)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) VERSION)
                .put((byte) width)
                .put((byte) coefficientBytes)
                .put((byte) Integer.numberOfTrailingZeros(queueBytes))
                .put((byte) sizes().stream().mapToInt(Integer::intValue).sum());
        fingerprints.values().forEach(out::putInt);
        out.put(transform.getBytes(US_ASCII));
        return Arrays.copyOf(out.array(), out.position());
    }

    private static IOException notAnIdentity() {
        return new IOException("the answer to the handshake is not a Dyad board's; is the port looped back?");
    }
}
