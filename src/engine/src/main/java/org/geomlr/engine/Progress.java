package org.geomlr.engine;

/** Follows a job, and may stop it. Any of the job's threads may call it. */
@FunctionalInterface
public interface Progress {
    /** Follows nothing. */
    Progress NONE = (task, fraction) -> {};

    /**
     * Called often, with the share of the current task that is done. To cancel the job, throw an unchecked exception:
     * it reaches the job's caller as it is.
     */
    void report(String task, double fraction);

    /** Told how long one thread spent in a stage of the work. */
    default void spent(String stage, long nanos) {}
}
