package org.maxplus.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.hipparchus.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxplus.core.MaxPlus;
import org.maxplus.tables.solve.SolveTask;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

class BundlesTest {
    @Test
    void theJarsResolveInEquinoxAndExportOnlyThePublicPackage(@TempDir Path storage) throws Exception {
        Framework equinox = new EquinoxFactory().newFramework(Map.of(Constants.FRAMEWORK_STORAGE, storage.toString()));
        equinox.start();
        try {
            Bundle core = install(equinox, MaxPlus.class);
            Bundle tables = install(equinox, SolveTask.class);
            FrameworkWiring wiring = equinox.adapt(FrameworkWiring.class);
            assertThat(wiring.resolveBundles(List.of(core)))
                    .as("without Hipparchus")
                    .isFalse();

            Bundle hipparchus = install(equinox, Field.class);

            assertThat(wiring.resolveBundles(List.of(core, tables))).isTrue();
            assertThat(exports(core)).containsExactly("org.maxplus.core");
            assertThat(exports(tables)).isEmpty();
            assertThat(tables.loadClass(MaxPlus.class.getName()))
                    .isAssignableTo(hipparchus.loadClass("org.hipparchus.FieldElement"));
        } finally {
            equinox.stop();
            equinox.waitForStop(0);
        }
    }

    private static Bundle install(Framework equinox, Class<?> member) throws BundleException {
        return equinox.getBundleContext()
                .installBundle(member.getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString());
    }

    private static List<Object> exports(Bundle bundle) {
        return bundle.adapt(BundleWiring.class).getCapabilities(PackageNamespace.PACKAGE_NAMESPACE).stream()
                .map(export -> export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE))
                .toList();
    }
}
