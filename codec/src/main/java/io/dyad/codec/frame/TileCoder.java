package io.dyad.codec.frame;

import io.dyad.codec.alpha.AlphaCoder;
import io.dyad.codec.block.Block;
import io.dyad.codec.block.Layer;
import io.dyad.codec.block.LumaGuide;
import io.dyad.codec.block.Samples;
import io.dyad.codec.entropy.SymbolCoder;
import io.dyad.codec.fixed.FixedBlockCoder;
import io.dyad.codec.picture.PictureFormat;
import io.dyad.codec.picture.Plane;
import io.dyad.codec.residual.Quantisers;
import io.dyad.codec.tree.LayerCoder;
import io.dyad.transforms.kernel.Backend;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The order of a tile's parts, for writing and for reading alike. It is used once. */
final class TileCoder {
    private final StreamTools tools;
    private final Tile tile;
    private final PictureFormat format;
    private final int qp;
    private final SymbolCoder coder;
    private final TileChoices choices;
    private final Backend backend;
    private final List<Plane> planes = new ArrayList<>();
    private @Nullable Layer luma;

    TileCoder(StreamTools tools, Tile tile, int qp, SymbolCoder coder, TileChoices choices) {
        this.tools = tools;
        this.tile = tile;
        this.format = tools.stream().format().withSize(tile.width(), tile.height());
        this.qp = qp;
        this.coder = coder;
        this.choices = choices;
        this.backend = tools.backend();
    }

    /** Codes the tile and returns its planes. */
    List<Plane> code(TileState state) {
        if (tools.stream().hasFixedBlocks()) {
            for (int i = 0; i < format.layout().colourPlanes(); i++) {
                planes.add(new Plane(format.planeWidth(i), format.planeHeight(i)));
                fixedBlocks(i).codeAndReconstruct(planes.get(i), backend);
            }
        } else {
            luma = codeLayer(0, null, List.of(), state);
            if (format.layout().isYCbCr()) {
                codeLayer(1, new LumaGuide(luma, format.layout()), List.of(), state);
            }
        }
        codeAlpha();
        return planes;
    }

    /** Writes a tile of fixed blocks, which needs no reconstruction. */
    void writeFixedBlocks() {
        for (int i = 0; i < format.layout().colourPlanes(); i++) {
            fixedBlocks(i).code(format.planeHeight(i));
        }
        codeAlpha();
    }

    private FixedBlockCoder fixedBlocks(int plane) {
        Quantisers quantisers = tools.quantisers(plane, qp);
        return new FixedBlockCoder(
                coder, quantisers, plane, format.planeWidth(plane), choices.fixedBlocks(plane, quantisers));
    }

    private Layer codeLayer(int firstPlane, @Nullable LumaGuide guide, List<Plane> predictions, TileState state) {
        int width = format.planeWidth(firstPlane);
        int height = format.planeHeight(firstPlane);
        Layer layer = new Layer(width, height, tools.quantisers(firstPlane, qp), guide, predictions);
        new LayerCoder(layer, coder, choices.layer(layer), backend).code(state.latestFilters);
        for (int i = 0; i < layer.planeCount(); i++) {
            planes.add(Samples.window(layer.plane(i), 0, 0, width, height));
        }
        return layer;
    }

    private void codeAlpha() {
        if (format.alpha()) {
            Plane alpha = choices.alpha(tile.width(), tile.height());
            AlphaCoder.code(coder, alpha);
            planes.add(alpha);
        }
    }

    /** Reports the luma blocks that were coded, in raster order of their corners. */
    void reportBlocks(BlockListener listener) {
        for (int y = 0; y < tile.height(); y += 4) {
            for (int x = 0; x < tile.width(); x += 4) {
                int size = luma == null
                        ? tools.stream().blockSize()
                        : 1 << Block.log2Size(luma.blocks().at(x, y));
                if (((x | y) & (size - 1)) == 0) {
                    listener.block(tile.x() + x, tile.y() + y, size, size);
                }
            }
        }
    }
}
