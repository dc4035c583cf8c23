package io.dyad.codec.search;

import io.dyad.codec.block.Samples;
import io.dyad.codec.entropy.BitCounter;
import io.dyad.codec.motion.Motion;
import io.dyad.codec.motion.MotionSyntax;
import io.dyad.codec.motion.References;

/** Finds the motion of one block: a merge, one vector, or two. Costs are an error plus the worth of the bits. */
final class VectorSearch {
    private static final int[] AROUND_X = {1, -1, 0, 0, 1, -1, 1, -1};
    private static final int[] AROUND_Y = {0, 0, 1, -1, 1, -1, -1, 1};
    private static final int WHOLE = 4;
    private static final int MAX_WALK = 16;

    private final MotionContext context;
    private final References<HalfSamples> references;
    private final MotionSyntax syntax;
    private final BitCounter counter;
    private final float errorPerBit;
    private final short[] original = new short[Samples.MAX_AREA];
    private final short[] prediction = new short[Samples.MAX_AREA];
    private final short[] partner = new short[Samples.MAX_AREA];
    private final short[] scratch = new short[Samples.MAX_AREA];
    private int x;
    private int y;
    private int width;
    private int height;
    private long best;
    private float bestCost;

    /** The vector that is being improved, and what it costs. */
    private int vector;

    private float vectorCost;

    /** Whether that vector is the second of a pair, and then the first, whose prediction is in {@link #partner}. */
    private boolean paired;

    private int partnerVector;

    VectorSearch(MotionContext context, MotionSyntax syntax) {
        this.context = context;
        this.references = context.references();
        this.syntax = syntax;
        this.counter = context.counter();
        this.errorPerBit = context.errorPerBit();
    }

    /** Searches a block, also around the motion of the square that it is part of, and returns the cost. */
    float search(int x, int y, int log2Size, long hint) {
        this.x = x;
        this.y = y;
        width = Math.min(1 << log2Size, syntax.field().width() - x);
        height = Math.min(1 << log2Size, syntax.field().height() - y);
        Samples.load(context.original(), x, y, width, height, original);
        syntax.moveTo(x, y, log2Size);
        bestCost = Float.MAX_VALUE;
        for (int i = 0; i < syntax.candidateCount(); i++) {
            consider(syntax.candidate(i));
        }
        if (isGoodEnough()) {
            return bestCost;
        }
        long merge = best;
        int first = searchSingle(0, merge, hint, log2Size);
        if (context.effort().pairs() && references.anchorAge() > 1) {
            int second = searchSingle(1, Motion.of(first, first), hint, 0);
            searchPair(first, second);
        } else if (context.effort().pairs()) {
            searchPair(first, Motion.part(merge, 1));
        }
        return bestCost;
    }

    long best() {
        return best;
    }

    /** Tells whether what is left of the error is about the noise of the quantiser. */
    boolean isGoodEnough() {
        return bestCost < errorPerBit * (context.effort().stillBelow() * width * height + 16);
    }

    private void consider(long motion) {
        read(Motion.part(motion, 0), prediction);
        if (Motion.isPair(motion)) {
            read(Motion.part(motion, 1), partner);
            Samples.average(prediction, partner, width * height);
        }
        keepIfBetter(motion, Distortion.hadamard(original, prediction, width, height) + rate(motion));
    }

    private void keepIfBetter(long motion, float cost) {
        if (cost < bestCost) {
            best = motion;
            bestCost = cost;
        }
    }

    private int searchSingle(int reference, long start, long hint, int log2Size) {
        paired = false;
        vectorCost = Float.MAX_VALUE;
        attempt(rounded(syntax.predict(start, 0, reference)), true);
        attempt(rounded(syntax.predict(hint, 0, reference)), true);
        attempt(rounded(syntax.predict(syntax.candidate(0), 0, reference)), true);
        if (log2Size > 3) {
            scatter(log2Size);
        }
        walk(WHOLE, 4, MAX_WALK);
        vectorCost = Float.MAX_VALUE;
        attempt(vector, false);
        attempt(syntax.predict(start, 0, reference), false);
        walk(2, 4, 1);
        walk(1, context.effort().fineNeighbours(), 2);
        keepIfBetter(Motion.of(vector, vector), vectorCost);
        return vector;
    }

    /** Looks in rings of growing size, so as not to be caught by a nearby dip, for as long as that keeps helping. */
    private void scatter(int log2Size) {
        int centre = vector;
        for (int radius = 2, misses = 0; radius <= 64 && misses < log2Size - 2; radius *= 2) {
            int before = vector;
            for (int i = 0; i < (radius < 8 ? 4 : 8); i++) {
                attempt(Motion.moved(centre, WHOLE * radius * AROUND_X[i], WHOLE * radius * AROUND_Y[i]), true);
            }
            misses = vector == before ? misses + 1 : 0;
        }
    }

    private void searchPair(int first, int second) {
        paired = true;
        partnerVector = first;
        read(first, partner);
        vectorCost = Float.MAX_VALUE;
        attempt(second, false);
        attempt(syntax.predict(syntax.candidate(0), 1, Motion.reference(second)), false);
        if (vectorCost < 1.1f * bestCost) {
            walk(1, context.effort().fineNeighbours(), 3);
        }
        keepIfBetter(Motion.of(first, vector), vectorCost);
    }

    /** Steps to the best neighbour until none is better. */
    private void walk(int step, int neighbours, int limit) {
        for (int taken = 0, cameFrom = vector; taken < limit; taken++) {
            int centre = vector;
            for (int i = 0; i < neighbours; i++) {
                int next = Motion.moved(centre, step * AROUND_X[i], step * AROUND_Y[i]);
                if (next != cameFrom) {
                    attempt(next, step == WHOLE);
                }
            }
            if (vector == centre) {
                return;
            }
            cameFrom = centre;
        }
    }

    private void attempt(int candidate, boolean rough) {
        if (candidate == vector && vectorCost < Float.MAX_VALUE) {
            return;
        }
        float cost = rate(Motion.of(paired ? partnerVector : candidate, candidate));
        if (cost >= vectorCost) {
            return;
        }
        read(candidate, prediction);
        if (paired) {
            Samples.average(prediction, partner, width * height);
        }
        cost += rough
                ? Distortion.absoluteError(original, prediction, width * height)
                : Distortion.hadamard(original, prediction, width, height);
        if (cost < vectorCost) {
            vector = candidate;
            vectorCost = cost;
        }
    }

    private float rate(long motion) {
        syntax.codeMotion(counter, motion);
        return errorPerBit * counter.take();
    }

    private void read(int from, short[] block) {
        int quartersX = WHOLE * (context.tileX() + x) + Motion.x(from);
        int quartersY = WHOLE * (context.tileY() + y) + Motion.y(from);
        references.of(from).read(quartersX, quartersY, width, height, block, scratch);
    }

    private static int rounded(int vector) {
        return Motion.vector(
                Motion.reference(vector), (Motion.x(vector) + 2) & -WHOLE, (Motion.y(vector) + 2) & -WHOLE);
    }
}
