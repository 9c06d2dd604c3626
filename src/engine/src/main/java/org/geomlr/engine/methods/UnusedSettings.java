package org.geomlr.engine.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geomlr.engine.Workers;
import org.geomlr.engine.learn.Fit;
import org.geomlr.engine.learn.Learner;
import org.geomlr.engine.learn.TrainingSet;
import org.geomlr.engine.settings.Kernel;
import org.geomlr.engine.settings.Learning;
import org.geomlr.engine.settings.Method;
import org.geomlr.engine.settings.Names;

/** Says which settings a method ignores. They are no error, since an experiment gives several methods the same ones. */
final class UnusedSettings {
    private UnusedSettings() {}

    /** A learner that also says so among its findings. */
    record Reporting(Learner learner, Learning settings) implements Learner {
        @Override
        public Fit fit(TrainingSet training, Workers workers) {
            Fit fit = learner.fit(training, workers);
            List<String> findings = new ArrayList<>(fit.findings());
            of(settings).ifPresent(findings::add);
            return new Fit(fit.classifier(), fit.mu(), List.copyOf(findings), fit.heldOut());
        }
    }

    static Optional<String> of(Learning settings) {
        Method method = settings.method();
        boolean svm = method == Method.SVM || method == Method.SVM_SELF;
        boolean auto = method == Method.AUTO;
        boolean linear = settings.kernel() == Kernel.LINEAR;
        List<String> unused = new ArrayList<>();
        if (settings.unlabeled().orElse(0) > 0 && !Methods.takesUnlabeled(method)) {
            unused.add("unlabeled");
        }
        if (linear && (auto || svm || method == Method.SUBSPACE)) {
            unused.add("kernel");
        }
        if (settings.sigma().isPresent() && (auto || method == Method.SUBSPACE || (linear && !svm))) {
            unused.add("sigma");
        }
        if (settings.lambda().isPresent() && (auto || svm)) {
            unused.add("lambda");
        }
        if (settings.hardLabels() && method != Method.SOFT) {
            unused.add("hard labels");
        }
        return unused.isEmpty()
                ? Optional.empty()
                : Optional.of("The method " + Names.of(method) + " ignored: " + String.join(", ", unused) + ".");
    }
}
