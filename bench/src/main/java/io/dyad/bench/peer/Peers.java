package io.dyad.bench.peer;

import io.dyad.bench.contender.Contender;
import io.dyad.bench.results.Knob;
import io.dyad.datasets.Input.Kind;
import java.util.List;
import java.util.Optional;

/**
 * The peers and their settings. Each runs on one thread, tuned for PSNR where it can be, since that is how it is
 * scored. On clips, none may use B frames, which Dyad does not have.
 */
public final class Peers {
    /** The JDK's JPEG. */
    public static final String JPEG = "jpeg";

    /** All names. */
    public static final List<String> NAMES =
            List.of(JPEG, "jcodec", "cjpeg", "cwebp", "avifenc", "cjxl", "x264", "x265");

    private static final List<String> VIDEO_CODECS = List.of("jcodec", "x264", "x265");
    private static final List<Integer> JPEG_QUALITIES = List.of(15, 30, 55, 80, 92);
    private static final int X264_SMALLEST_SIDE = 1;
    private static final int X265_SMALLEST_SIDE = 64;
    private static final String TO_Y4M = " -f yuv4mpegpipe -strict -1 out.y4m";

    private static final Tool CJPEG = new Tool(
            "cjpeg -optimize -quality {quality} -outfile coded.jpg in.pnm",
            "djpeg -pnm -outfile out.pnm coded.jpg",
            "-version");
    private static final Tool CWEBP = new Tool(
            "cwebp -m 6 -sns 0 -q {quality} in.pnm -o coded.webp", "dwebp coded.webp -ppm -o out.ppm", "-version");
    private static final Tool AVIFENC = new Tool(
            "avifenc --codec aom --jobs 1 --speed 4 --yuv 420 --min {qp} --max {qp} -a tune=psnr in.png coded.avif",
            "avifdec --jobs 1 coded.avif out.png",
            "--version");
    private static final Tool CJXL = new Tool(
            "cjxl in.pnm coded.jxl --quality={quality} --effort=7 --num_threads=0",
            "djxl coded.jxl out.png --num_threads=0",
            "--version");

    private final Kind kind;
    private final List<Integer> qps;
    private final int keyInterval;

    /** Takes the kind of input, and the QPs and key interval that the video codecs share with Dyad. */
    public Peers(Kind kind, List<Integer> qps, int keyInterval) {
        this.kind = kind;
        this.qps = List.copyOf(qps);
        this.keyInterval = kind == Kind.CLIP ? keyInterval : 1;
    }

    /** Tells whether a peer takes this kind of input. */
    public boolean applies(String name) {
        return kind == Kind.STILL || VIDEO_CODECS.contains(name);
    }

    /** Returns the programs that a peer needs, in words. */
    public static String programs(String name) {
        return switch (name) {
            case "x264", "x265" -> name + " and ffmpeg";
            case "avifenc" -> "avifenc and avifdec";
            default -> name + " and d" + name.substring(1);
        };
    }

    /** Returns the peer with one of the {@link #NAMES}, or nothing if its programs are not installed. */
    public Optional<Contender> find(String name) {
        return switch (name) {
            case JPEG -> Optional.of(new JdkJpeg(name, JPEG_QUALITIES));
            case "jcodec" -> Optional.of(new JcodecH264(name, qps, keyInterval));
            case "cjpeg" -> still(CJPEG, Knob.QUALITY, JPEG_QUALITIES);
            case "cwebp" -> still(CWEBP, Knob.QUALITY, List.of(10, 35, 65, 85, 94));
            case "avifenc" -> still(AVIFENC, Knob.QP, List.of(10, 20, 30, 40, 50));
            case "cjxl" -> still(CJXL, Knob.QUALITY, List.of(30, 50, 70, 85, 92));
            case "x264" -> video(x264(), X264_SMALLEST_SIDE);
            case "x265" -> video(x265(), X265_SMALLEST_SIDE);
            default -> throw new IllegalArgumentException("there is no peer called " + name);
        };
    }

    private Tool x264() {
        // x264 always writes its settings into the stream. They are taken out, or they would count as picture.
        return new Tool(
                "x264 " + tuning(VideoProgram.DEEPER_QP) + " --threads 1 --output-csp {sampling} -o noted.264 in.y4m; "
                        + "ffmpeg -v error -f h264 -i noted.264 -c copy -bsf:v filter_units=remove_types=6 coded.264",
                "ffmpeg -v error -threads 1 -f h264 -i coded.264" + TO_Y4M,
                "--version");
    }

    private Tool x265() {
        return new Tool(
                "x265 " + tuning("qp") + " --no-info --pools none --frame-threads 1 --input in.y4m -o coded.265",
                "ffmpeg -v error -threads 1 -f hevc -i coded.265" + TO_Y4M,
                "--version");
    }

    private String tuning(String qp) {
        String structure = kind == Kind.CLIP ? "medium --bframes 0 --keyint " + keyInterval : "veryslow --ipratio 1";
        return "--preset " + structure + " --tune psnr --qp {" + qp + "} --output-depth {depth}";
    }

    private static Optional<Contender> still(Tool tool, Knob knob, List<Integer> levels) {
        return tool.version().map(version -> new StillProgram(tool, version, knob, levels));
    }

    private Optional<Contender> video(Tool tool, int smallestSide) {
        return tool.version().map(version -> new VideoProgram(tool, version, qps, smallestSide));
    }
}
