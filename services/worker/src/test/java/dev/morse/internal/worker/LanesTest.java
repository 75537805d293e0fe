package dev.morse.internal.worker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.morse.internal.jobs.model.WorkOrder;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LanesTest {
    private static final Duration FIRST_SLICE = Lanes.SLICES.get(0);

    private final Map<Long, Seat> started = new LinkedHashMap<>();
    private final Lanes lanes = new Lanes(1, order -> {
        Seat seat = new Seat(order);
        started.put(order.run(), seat);
        return seat;
    });

    private static final class Seat implements Lanes.Occupant {
        private final WorkOrder order;
        private int lane;
        private String told = "nothing";

        Seat(WorkOrder order) {
            this.order = order;
            this.lane = order.lane();
        }

        @Override
        public long run() {
            return order.run();
        }

        @Override
        public void moveTo(int next) {
            lane = next;
        }

        @Override
        public void leaveNow() {
            told = "now";
        }

        @Override
        public void leaveSoon() {
            told = "soon";
        }
    }

    @Test
    void aRunAloneRisesToTheTopAndIsNeverInterrupted() {
        offer(1, 0);
        for (int hour = 0; hour < 200; hour++) {
            lanes.advance(Duration.ofHours(1));
        }
        assertThat(started.get(1L).lane).isEqualTo(Lanes.TOP);
        assertThat(started.get(1L).told).isEqualTo("nothing");
    }

    @Test
    void aNewRunStartsAtOnceThoughEveryHigherLaneIsFull() {
        for (int lane = 1; lane <= Lanes.TOP; lane++) {
            offer(lane, lane);
            offer(10 + lane, lane);
        }
        offer(99, 0);
        assertThat(started).containsOnlyKeys(1L, 2L, 3L, 99L);
    }

    @Test
    void aRunThatOutlastsItsSliceLeavesIfTheNextLaneIsFull() {
        offer(1, 0);
        offer(2, 0);
        offer(3, 0);
        assertThat(started).containsOnlyKeys(1L, 2L);
        lanes.advance(FIRST_SLICE);
        assertThat(started.values())
                .extracting(seat -> seat.lane + " " + seat.told)
                .containsExactly("1 nothing", "1 now", "0 nothing");
    }

    @Test
    void runsInTheTopLaneTakeTurnsOnlyBetweenSteps() {
        offer(1, Lanes.TOP);
        offer(2, Lanes.TOP);
        lanes.advance(Lanes.SLICES.get(Lanes.TOP));
        assertThat(started.get(1L).told).isEqualTo("soon");
        lanes.left(started.get(1L));
        assertThat(started).containsKey(2L);
    }

    @Test
    void anOrderForARunThatIsStillHereWaitsUntilItHasLeft() {
        offer(1, 0);
        Seat first = started.get(1L);
        offer(1, 1);
        assertThat(started.get(1L)).isSameAs(first);
        lanes.left(first);
        assertThat(started.get(1L).lane).isEqualTo(1);
    }

    @Test
    void aWorkerHelpsOnlyWhileItHasNoLongRunOfItsOwn() {
        lanes.offer(new WorkOrder(7, 0, true));
        lanes.offer(new WorkOrder(8, 0, true));
        offer(1, 0);
        lanes.advance(FIRST_SLICE);
        assertThat(started.get(7L).told).isEqualTo("soon");
        lanes.left(started.get(7L));
        lanes.offer(new WorkOrder(9, 0, true));
        assertThat(started).containsOnlyKeys(7L, 1L);
    }

    private void offer(long run, int lane) {
        lanes.offer(new WorkOrder(run, lane, false));
    }
}
