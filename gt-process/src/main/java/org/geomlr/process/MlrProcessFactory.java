package org.geomlr.process;

import java.awt.RenderingHints;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.stream.Collectors;
import org.geomlr.geo.Version;
import org.geomlr.process.processes.AssessProcess;
import org.geomlr.process.processes.ClassifyProcess;
import org.geomlr.process.processes.InfoProcess;
import org.geomlr.process.processes.PredictProcess;
import org.geomlr.process.processes.RenderProcess;
import org.geomlr.process.processes.SampleProcess;
import org.geomlr.process.processes.SegmentProcess;
import org.geomlr.process.processes.SuggestProcess;
import org.geomlr.process.processes.TrainProcess;
import org.geomlr.process.run.JobProcess;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.feature.NameImpl;
import org.geotools.process.Process;
import org.geotools.process.ProcessFactory;
import org.geotools.util.SimpleInternationalString;
import org.geotools.util.logging.Logging;
import org.jspecify.annotations.Nullable;

/** Offers the processes of the namespace {@code mlr}. GeoServer stores their access rules under this class's name. */
public final class MlrProcessFactory implements ProcessFactory {
    private static final String NAMESPACE = "mlr";

    /** GeoServer hides a process that cannot be described, and does not say why. */
    private static <T> T described(Name name, Function<JobProcess, T> description) {
        try {
            return description.apply(process(name));
        } catch (RuntimeException | LinkageError e) {
            Logging.getLogger(MlrProcessFactory.class).log(Level.WARNING, "geomlr cannot describe " + name, e);
            throw e;
        }
    }

    private static List<JobProcess> processes() {
        return List.of(
                new ClassifyProcess(),
                new TrainProcess(),
                new PredictProcess(),
                new SuggestProcess(),
                new SegmentProcess(),
                new SampleProcess(),
                new AssessProcess(),
                new InfoProcess(),
                new RenderProcess());
    }

    private static Name nameOf(JobProcess process) {
        return new NameImpl(NAMESPACE, process.name());
    }

    private static JobProcess process(Name name) {
        return processes().stream()
                .filter(process -> nameOf(process).equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("geomlr has no process " + name + "."));
    }

    @Override
    public InternationalString getTitle() {
        return new SimpleInternationalString("geomlr: land-cover maps from very few labels");
    }

    @Override
    public Set<Name> getNames() {
        return processes().stream().map(MlrProcessFactory::nameOf).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    @Override
    public InternationalString getTitle(Name name) {
        return new SimpleInternationalString(described(name, JobProcess::title));
    }

    @Override
    public InternationalString getDescription(Name name) {
        return new SimpleInternationalString(described(name, JobProcess::description));
    }

    @Override
    public Map<String, Parameter<?>> getParameterInfo(Name name) {
        return described(name, JobProcess::parameterInfo);
    }

    @Override
    public Map<String, Parameter<?>> getResultInfo(Name name, @Nullable Map<String, Object> parameters) {
        return described(name, JobProcess::resultInfo);
    }

    @Override
    public Process create(Name name) {
        return process(name);
    }

    @Override
    public boolean supportsProgress(Name name) {
        return true;
    }

    @Override
    public String getVersion(Name name) {
        return Version.current();
    }

    @Override
    public boolean isAvailable() {
        return true;
    }

    @Override
    public Map<RenderingHints.Key, ?> getImplementationHints() {
        return Map.of();
    }
}
