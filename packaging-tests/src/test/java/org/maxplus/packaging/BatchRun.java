package org.maxplus.packaging;

import java.util.Arrays;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;

/** Starts an installation's bundles and calls KNIME's batch executor, which a KNIME without its desktop also has. */
final class BatchRun {
    private BatchRun() {}

    public static void main(String[] arguments) throws Exception {
        // The bundles' threads would keep Java alive after a failure.
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        Bundle core = Arrays.stream(EclipseStarter.startup(new String[0], null).getBundles())
                .filter(bundle -> "org.knime.core".equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
        Object status = core.loadClass("org.knime.core.node.workflow.BatchExecutor")
                .getMethod("mainRun", String[].class)
                .invoke(null, (Object) arguments);
        System.exit((Integer) status);
    }
}
