package io.dyad.bench.report;

import io.dyad.bench.page.Page;
import io.dyad.bench.results.Crops;
import io.dyad.bench.results.Crops.Crop;
import io.dyad.bench.results.Result;
import io.dyad.bench.results.Setup;
import io.dyad.bench.results.Subject;
import io.dyad.bench.table.Cell;
import io.dyad.bench.table.Markup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The section of decoded crops. The page's script adds two large panes and the zoom. */
final class Viewer {
    private static final int MOST_IMAGES = 6;

    private final Page page;
    private final Crops crops;
    private final Set<String> shown = new HashSet<>();

    Viewer(Page page, Crops crops) {
        this.page = page;
        this.crops = crops;
    }

    /** Shows an image's crops, if it has any. */
    void add(List<Result> results) throws IOException {
        Subject subject = results.get(0).subject();
        if (shown.size() == MOST_IMAGES || shown.contains(subject.id())) {
            return;
        }
        List<Crop> found = new ArrayList<>();
        for (Setup setup : results.stream().map(Result::setup).distinct().toList()) {
            crops.find(subject.id(), setup).ifPresent(found::add);
        }
        if (found.isEmpty()) {
            return;
        }
        if (shown.isEmpty()) {
            page.section("Decoded crops").paragraph("""
                    Each codec was asked for about the same rate, and the captions give what the whole picture came \
                    to. Choose what the two panes show, or click a crop; zoom in, and drag to move.""");
        }
        shown.add(subject.id());
        page.subsection(subject.name() + (subject.isClip() ? ", last frame" : ""));
        page.html("<div class=\"viewer\"><div class=\"crops\">\n");
        tile("", "Original", "", found.get(0).original());
        for (Crop crop : found) {
            String label = crop.result().setup().label();
            tile(label, label, caption(crop.result()), crop.decoded());
        }
        page.html("</div></div>\n");
    }

    private static String caption(Result result) {
        String rate = result.subject().isClip()
                ? Cell.number(result.rate(), 0).text() + " kbit/s"
                : Cell.number(result.rate(), 3).text() + " bpp";
        return rate + ", " + Cell.number(result.score(Summary.MAIN_METRIC), 2).text() + " dB";
    }

    private void tile(String key, String name, String caption, Path png) throws IOException {
        page.html("<button class=\"crop\"" + (key.isEmpty() ? "" : " data-key=\"" + Markup.html(key) + "\"")
                + "><span class=\"window\"><img alt=\"\" draggable=\"false\" src=\"data:image/png;base64,"
                + Base64.getEncoder().encodeToString(Files.readAllBytes(png)) + "\"></span><b>" + Markup.html(name)
                + "</b><small>" + Markup.html(caption) + "</small></button>\n");
    }
}
