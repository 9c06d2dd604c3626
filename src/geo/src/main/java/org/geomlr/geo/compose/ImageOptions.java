package org.geomlr.geo.compose;

import org.geomlr.engine.InputException;
import org.geomlr.engine.message.Message;
import org.jspecify.annotations.Nullable;

/** How sources become one image. Start from {@link #DEFAULTS}. */
public final class ImageOptions {
    /** How sources are put together. */
    public enum Arrangement {
        /** A stack where they cover the same ground, and a mosaic where they lie side by side. */
        DECIDE,
        STACK,
        MOSAIC
    }

    /** The whole image at its finest pixel, with cloud masked and the arrangement decided from the sources. */
    public static final ImageOptions DEFAULTS = new ImageOptions(Arrangement.DECIDE, null, null, true, null);

    private final Arrangement arrangement;
    private final @Nullable Double resolution;
    private final @Nullable Area area;
    private final boolean cloudMask;
    private final @Nullable Double noData;

    private ImageOptions(
            Arrangement arrangement,
            @Nullable Double resolution,
            @Nullable Area area,
            boolean cloudMask,
            @Nullable Double noData) {
        this.arrangement = arrangement;
        this.resolution = resolution;
        this.area = area;
        this.cloudMask = cloudMask;
        this.noData = noData;
    }

    /** Whether sources are stacked as bands or joined side by side. */
    public ImageOptions withArrangement(Arrangement other) {
        return new ImageOptions(other, resolution, area, cloudMask, noData);
    }

    /** The side of a pixel, in the units of the first source's coordinates; null for the finest of the sources. */
    public ImageOptions withResolution(@Nullable Double size) {
        if (size != null && !(size > 0 && Double.isFinite(size))) {
            throw InputException.of(Message.setting("resolution"), " is ", size, ", but a pixel's size is above 0.");
        }
        return new ImageOptions(arrangement, size, area, cloudMask, noData);
    }

    /** The part to map; null for all. Labels outside it still train. */
    public ImageOptions withArea(@Nullable Area part) {
        return new ImageOptions(arrangement, resolution, part, cloudMask, noData);
    }

    /** Whether the sources' cloud masks make gaps, as they do by default. */
    public ImageOptions withCloudMask(boolean applied) {
        return new ImageOptions(arrangement, resolution, area, applied, noData);
    }

    /**
     * The stored value that means "missing", in place of what the files declare. NaN says that every value is data;
     * null trusts the files and looks for fill that they do not declare.
     */
    public ImageOptions withNoData(@Nullable Double value) {
        return new ImageOptions(arrangement, resolution, area, cloudMask, value);
    }

    Arrangement arrangement() {
        return arrangement;
    }

    @Nullable
    Double resolution() {
        return resolution;
    }

    @Nullable
    Area area() {
        return area;
    }

    boolean cloudMask() {
        return cloudMask;
    }

    @Nullable
    Double noData() {
        return noData;
    }
}
