package org.maxplus.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Every public type and member of the last release is still there, unchanged. Additions are free. */
class ReleasedApiTest {
    @Test
    void nothingReleasedIsGoneOrChanged() throws Exception {
        List<String> released = Files.readAllLines(
                Path.of(getClass().getResource("/released-api.txt").toURI()));
        List<String> lost = new ArrayList<>(released);
        PublicApi.types().forEach(type -> lost.removeAll(PublicApi.facts(type, true)));

        assertThat(released).isNotEmpty();
        assertThat(lost)
                .as("what programs written against the last release rely on, and is no longer so")
                .isEmpty();
    }

    public abstract static class Before implements Supplier<String> {
        public int kept;

        public void removed() {}

        public void hidden() {}

        public void madeStatic() {}

        public void madeFinal() {}

        public void throwsMore() {}

        public void noLongerVarargs(int... values) {}

        public void otherElements(List<String> values) {}

        public void movedUp() {}

        public synchronized void unlocked() {}
    }

    public abstract static class Parent {
        public void movedUp() {}
    }

    public abstract static class After extends Parent implements Supplier<Object> {
        public int kept;

        void hidden() {}

        public static void madeStatic() {}

        public final void madeFinal() {}

        public void throwsMore() throws Exception {}

        public void noLongerVarargs(int[] values) {}

        public void otherElements(List<Integer> values) {}

        public void unlocked() {}

        public void added() {}

        public abstract void newDuty();
    }

    @Test
    void theCheckSeesEachKindOfBreakAndNothingElse() {
        List<String> lost = new ArrayList<>(PublicApi.facts(Before.class, false));
        PublicApi.facts(After.class, true).forEach(fact -> lost.remove(fact.replace("After", "Before")));

        assertThat(lost)
                .map(fact -> fact.replace("ReleasedApiTest$Before ", ""))
                .containsExactlyInAnyOrder(
                        "has public void removed()",
                        "has public void hidden()",
                        "has public void madeStatic()",
                        "has public void madeFinal()",
                        "has public void throwsMore()",
                        "has public void noLongerVarargs(int...)",
                        "has public void otherElements(java.util.List<java.lang.String>)",
                        "is a java.util.function.Supplier<java.lang.String>",
                        "leaves to subtypes [public abstract T get()]");
    }
}
