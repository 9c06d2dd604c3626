package org.geomlr.geo.jobs;

import java.util.Optional;
import org.geomlr.geo.assess.Assessment;
import org.geomlr.geo.legend.Legend;
import org.geomlr.geo.model.Model;
import org.geomlr.geo.report.MapFacts;
import org.geomlr.geo.report.Summaries;
import org.jspecify.annotations.Nullable;

/** What a job that wrote a map found. */
public final class MapResult {
    private final MapFacts facts;
    private final @Nullable String report;

    MapResult(MapFacts facts, @Nullable String report) {
        this.facts = facts;
        this.report = report;
    }

    /** The map's classes, with their names and colours. */
    public Legend legend() {
        return facts.legend();
    }

    /** The model behind the map; none after {@link Segment}. */
    public Optional<Model> model() {
        return Optional.ofNullable(facts.model());
    }

    /** The map's accuracy, if there was a reference. */
    public Optional<Assessment> assessment() {
        return Optional.ofNullable(facts.assessment());
    }

    /** One self-contained HTML page, if it was asked for. */
    public Optional<String> report() {
        return Optional.ofNullable(report);
    }

    /** A few lines and tables of plain text. */
    public String summary() {
        return Summaries.of(facts);
    }
}
