package org.vibrato.jmol.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.vibrato.model.Cancellation;

class WorkerTest {
    @Test
    void cancellingEndsTheWorkAndTellsTheCaller() {
        var worker = new Worker();
        var events = new CopyOnWriteArrayList<Optional<String>>();
        var ended = new CompletableFuture<Boolean>();
        worker.observe(events::add);
        assertThatThrownBy(() -> worker.run("the analysis", () -> {
                    try {
                        worker.cancel();
                        while (true) {
                            Cancellation.check();
                        }
                    } finally {
                        ended.complete(true);
                    }
                }))
                .hasMessage("the analysis was cancelled");
        assertThat(ended).succeedsWithin(Duration.ofSeconds(20));
        assertThat(events).containsExactly(Optional.of("the analysis"), Optional.empty());
    }
}
