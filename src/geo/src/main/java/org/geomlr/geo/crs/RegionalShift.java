package org.geomlr.geo.crs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.operation.ConcatenatedOperation;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.factory.BackingStoreException;
import org.geotools.referencing.operation.AbstractCoordinateOperation;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.locationtech.jts.geom.Envelope;

/**
 * One shift of a datum to WGS 84.
 *
 * @param region where it holds, in degrees; it runs past 180 if it crosses the antimeridian
 */
record RegionalShift(Mapping mapping, Envelope region) {
    /** The shifts in the EPSG database that need no grid file, the most accurate first. */
    static List<RegionalShift> published(int code) {
        List<CoordinateOperation> all = operations(code);
        // GeoTools misjudges chains of operations, so they serve only where there is nothing else.
        boolean onlyChains = all.stream().allMatch(ConcatenatedOperation.class::isInstance);
        List<RegionalShift> shifts = all.stream()
                .filter(operation -> onlyChains || !(operation instanceof ConcatenatedOperation))
                .sorted(Comparator.comparingDouble(AbstractCoordinateOperation::getAccuracy))
                .flatMap(operation -> of(operation).stream())
                .toList();
        return shifts.isEmpty() && Crs.epsg(code).geoTools() instanceof GeographicCRS system
                ? stated(system).stream().toList()
                : shifts;
    }

    /** Whether a system states a shift of its own, as TOWGS84. */
    static boolean isStated(GeographicCRS system) {
        return system.getDatum() instanceof DefaultGeodeticDatum datum
                && datum.getBursaWolfParameters(DefaultGeodeticDatum.WGS84) != null;
    }

    static Optional<RegionalShift> stated(GeographicCRS system) {
        if (!isStated(system)) {
            return Optional.empty();
        }
        // Without its code, or GeoTools would turn to the database again.
        GeographicCRS bare = new DefaultGeographicCRS("stated", system.getDatum(), system.getCoordinateSystem());
        try {
            MathTransform shift = CRS.findMathTransform(bare, DefaultGeographicCRS.WGS84, true);
            return of(bare, shift, DefaultGeographicCRS.WGS84, new Envelope(-180, 180, -90, 90));
        } catch (FactoryException e) {
            return Optional.empty();
        }
    }

    /** Zero within the region. */
    double degreesFrom(double[] point) {
        double middle = (region.getMinX() + region.getMaxX()) / 2;
        double aside = Math.abs(Math.IEEEremainder(point[0] - middle, 360)) - region.getWidth() / 2;
        return Math.max(Math.max(0, aside), Math.max(region.getMinY() - point[1], point[1] - region.getMaxY()));
    }

    private static List<CoordinateOperation> operations(int code) {
        Iterator<CoordinateOperation> found;
        try {
            found = ReferencingFactoryFinder.getCoordinateOperationAuthorityFactory("EPSG", null)
                    .createFromCoordinateReferenceSystemCodes("EPSG:" + code, "EPSG:" + CommonSystems.WGS84)
                    .iterator();
        } catch (FactoryException firstNeedsGrid) {
            return List.of();
        }
        List<CoordinateOperation> operations = new ArrayList<>();
        while (true) {
            try {
                if (!found.hasNext()) {
                    return operations;
                }
                operations.add(found.next());
            } catch (BackingStoreException needsGrid) {
                // The iterator builds each operation as it goes, and carries on after one that fails.
            }
        }
    }

    private static Optional<RegionalShift> of(CoordinateOperation operation) {
        if (operation.getDomainOfValidity() == null || !(operation.getSourceCRS() instanceof GeographicCRS source)) {
            return Optional.empty();
        }
        return operation.getDomainOfValidity().getGeographicElements().stream()
                .filter(GeographicBoundingBox.class::isInstance)
                .map(box -> region((GeographicBoundingBox) box))
                .findFirst()
                .flatMap(region -> of(source, operation.getMathTransform(), operation.getTargetCRS(), region));
    }

    private static Optional<RegionalShift> of(
            GeographicCRS source, MathTransform shift, CoordinateReferenceSystem target, Envelope region) {
        try {
            MathTransform inDegrees = ConcatenatedTransform.create(
                    ConcatenatedTransform.create(Axes.fromDegrees(source), shift),
                    Axes.fromDegrees(target).inverse());
            Mapping mapping = GeoToolsMapping.of(inDegrees, Frame.meridianOf(source.getDatum()));
            return Optional.of(new RegionalShift(mapping, region));
        } catch (NoninvertibleTransformException e) {
            return Optional.empty();
        }
    }

    private static Envelope region(GeographicBoundingBox box) {
        double west = box.getWestBoundLongitude();
        double east = box.getEastBoundLongitude();
        return new Envelope(
                west, east < west ? east + 360 : east, box.getSouthBoundLatitude(), box.getNorthBoundLatitude());
    }
}
