package org.maxplus.packaging;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.Bundle;

/**
 * Starts an installation's bundles, and opens, resets and executes the workflows in the folders named. KNIME's own batch
 * executor is no part of its core after 5.8.
 */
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
        for (String folder : arguments) {
            execute(core, Path.of(folder));
        }
        System.exit(0);
    }

    private static void execute(Bundle core, Path folder) throws Exception {
        Class<?> managers = core.loadClass("org.knime.core.node.workflow.WorkflowManager");
        Class<?> monitors = core.loadClass("org.knime.core.node.ExecutionMonitor");
        Class<?> helpers = core.loadClass("org.knime.core.node.workflow.WorkflowLoadHelper");
        Object loaded = managers.getMethod("loadProject", File.class, monitors, helpers)
                .invoke(
                        null,
                        folder.toFile(),
                        monitors.getConstructor().newInstance(),
                        helpers.getConstructor(File.class).newInstance(folder.toFile()));
        if (!call(loaded, "getType").toString().equals("Ok")) {
            throw new IllegalStateException(folder + " does not open whole: " + loaded);
        }
        Object manager = call(loaded, "getWorkflowManager");
        call(manager, "resetAndConfigureAll");
        if (!(Boolean) call(manager, "executeAllAndWaitUntilDone")) {
            throw new IllegalStateException(folder + " does not execute");
        }
    }

    private static Object call(Object target, String method) throws ReflectiveOperationException {
        return target.getClass().getMethod(method).invoke(target);
    }
}
