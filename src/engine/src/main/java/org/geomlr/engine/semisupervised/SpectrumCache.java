package org.geomlr.engine.semisupervised;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geomlr.engine.image.Image;
import org.geomlr.engine.image.Pixel;
import org.geomlr.engine.image.Spectra;

/** Reads each pixel of an image once, however many rounds consider it. */
final class SpectrumCache {
    private final Image image;
    private final Map<Pixel, float[]> known = new HashMap<>();

    SpectrumCache(Image image) {
        this.image = image;
    }

    Image image() {
        return image;
    }

    /** As {@link Spectra#at}. */
    float[][] at(List<Pixel> pixels) {
        List<Pixel> unread =
                pixels.stream().filter(pixel -> !known.containsKey(pixel)).toList();
        float[][] read = Spectra.at(image, unread);
        for (int i = 0; i < read.length; i++) {
            known.put(unread.get(i), read[i]);
        }
        return pixels.stream().map(known::get).toArray(float[][]::new);
    }
}
