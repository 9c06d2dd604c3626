package org.geomlr.geo.rasterize;

import java.util.Arrays;
import org.geomlr.engine.image.Window;
import org.geomlr.geo.scene.ClassRaster;

/**
 * The labels over one tile.
 *
 * @param codes the class code of each pixel, {@link #NONE} or {@link #CONFLICT}
 * @param groups for each labelled pixel, its feature's index in {@link LabelGrid#features()}; or, for a label from a
 *     raster, a negative number that is shared by its connected patch within the tile
 */
public record LabelTile(Window window, int[] codes, long[] groups) {
    public static final int NONE = ClassRaster.NONE;

    /** Claimed by two classes. */
    public static final int CONFLICT = -2;

    static LabelTile blank(Window window) {
        int[] codes = new int[window.size()];
        Arrays.fill(codes, NONE);
        return new LabelTile(window, codes, new long[codes.length]);
    }

    /** Of two groups of one class, the first keeps the pixel. */
    void claim(int index, int code, long group) {
        if (codes[index] == NONE) {
            codes[index] = code;
            groups[index] = group;
        } else if (codes[index] != code) {
            codes[index] = CONFLICT;
        }
    }

    /** Claims each 8-connected patch of a raster's codes as one group, and empties the array. */
    void claimPatches(int[] raster) {
        int[] stack = new int[raster.length];
        int width = window.width();
        for (int seed = 0; seed < raster.length; seed++) {
            int code = raster[seed];
            if (code == NONE) {
                continue;
            }
            long group = -1 - ((long) (window.y() + seed / width) << 32 | (window.x() + seed % width));
            int size = 0;
            stack[size++] = seed;
            raster[seed] = NONE;
            while (size > 0) {
                int at = stack[--size];
                claim(at, code, group);
                for (int y = Math.max(0, at / width - 1); y <= Math.min(window.height() - 1, at / width + 1); y++) {
                    for (int x = Math.max(0, at % width - 1); x <= Math.min(width - 1, at % width + 1); x++) {
                        if (raster[y * width + x] == code) {
                            raster[y * width + x] = NONE;
                            stack[size++] = y * width + x;
                        }
                    }
                }
            }
        }
    }
}
