package org.geomlr.spark;

import java.util.List;
import java.util.Map;
import org.geomlr.engine.InputException;
import org.geomlr.engine.image.Tiling;
import org.geomlr.formats.ImageSettings;

/**
 * What the user asked for.
 *
 * @param images paths, patterns or addresses
 * @param blockSide how many pixels a task maps across and down
 */
record JobRequest(
        List<String> images,
        ImageSettings settings,
        String model,
        Map<OutputKind, String> outputs,
        Prediction.Tuning tuning,
        int blockSide) {
    JobRequest {
        double reject = tuning.reject();
        if (!(reject >= 0 && reject <= 1)) {
            throw new InputException("reject must be a probability from 0 to 1, not " + reject + ".");
        }
        // Whole tiles, so that the pixels are those of one machine.
        if (blockSide <= 0 || blockSide % Tiling.SIDE != 0) {
            throw new InputException(
                    "block must be a positive multiple of " + Tiling.SIDE + ", not " + blockSide + ".");
        }
    }
}
