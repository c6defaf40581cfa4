package dev.punctual.risk.sweep;

import dev.punctual.risk.Itinerary;
import dev.punctual.risk.Lateness;
import dev.punctual.risk.ServiceDistribution;
import dev.punctual.risk.TrafficLine;
import dev.punctual.risk.moments.TimeMoments;
import org.jspecify.annotations.Nullable;

/**
 * An itinerary prepared for the sweep, with its constant durations taken out.
 *
 * <p>Real time is {@code offset + stretch * u}. The offset is the sum of the constants so far, and the stretch is the
 * factor by which the traffic lines so far scale a delay. On the clock u, only waiting and phases take time. A stage is
 * a gate (the time at which a window opens), a due time and a block of phases. Each stop is a stage, and so is each
 * random drive.
 */
final class Stages {
    private final TrafficLine line;
    private final TimeMoments likely = new TimeMoments(3);

    int count;
    int phaseCount;
    /** False if a distribution or the traffic had to be approximated. */
    boolean exact;

    double[] gate = new double[0];
    double[] due = new double[0];
    double[] stretch = new double[0];
    /** What the block's rates are multiplied by on the clock u. */
    double[] speed = new double[0];

    int[] stop = new int[0];
    int[] firstPhase = new int[0];

    @Nullable
    Phases[] phases = new Phases[0];

    Stages(TrafficLine line) {
        this.line = line;
    }

    void lay(Itinerary itinerary) {
        reserve(2 * itinerary.size + 1);
        count = 0;
        phaseCount = 0;
        exact = true;
        boolean traffic = itinerary.meetsTraffic();
        likely.set(itinerary.departure, 0, 0);
        double offset = itinerary.departure;
        double scale = 1;
        double inverse = 1;
        double opened = 0;
        for (int i = 0; i < itinerary.size; i++) {
            double drive = itinerary.freeFlow[i];
            double ownDue = 0;
            double ownStretch = 0;
            if (traffic && drive > 0) {
                double sd = likely.sd();
                line.place(itinerary, i, likely.mean(), sd, offset + scale * opened);
                drive = line.minutes;
                if (line.placeAtDue(itinerary, i, sd)) {
                    ownDue = (line.lastDeparture - offset) * inverse;
                    ownStretch = scale * (1 + line.lateSlope);
                }
                offset += line.slope * (offset - likely.mean());
                scale *= 1 + line.slope;
                inverse = line.slope == 0 ? inverse : 1 / scale;
                exact &= phaseCount == 0;
                likely.drive(drive, line.slope, itinerary.spread[i]);
            }
            ServiceDistribution spread = itinerary.spread[i];
            if (spread.phases != null && spread.isSweptOver(drive)) {
                add(i, opened, Double.POSITIVE_INFINITY, scale, spread.phases, scale / drive);
                offset += drive * spread.shift;
            } else {
                exact &= spread.phases == null;
                offset += drive;
            }
            ServiceDistribution service = itinerary.service[i];

            double opensAt = (itinerary.opens[i] - offset) * inverse;
            opened = opensAt > opened ? opensAt : opened;
            double dueAt = (itinerary.closes[i] - offset) * inverse;
            // The gate was computed with the main traffic line. The line for lateness must agree with it on whether the
            // stop can be on time.
            if (ownStretch > 0 && dueAt >= opened) {
                add(i, opened, ownDue > opened ? ownDue : opened, ownStretch, service.phases, scale);
            } else {
                add(i, opened, dueAt, scale, service.phases, scale);
            }
            offset += service.shift;
            exact &= service.sweptExactly;
            if (traffic && i + 1 < itinerary.size) {
                likely.waitUntil(itinerary.opens[i]);
                likely.serve(service);
            }
        }
        firstPhase[count] = phaseCount;
    }

    private void add(
            int atStop, double opensAt, double dueAt, double scale, @Nullable Phases block, double rateFactor) {
        stop[count] = atStop;
        gate[count] = opensAt;
        due[count] = dueAt;
        stretch[count] = scale;
        phases[count] = block;
        speed[count] = rateFactor;
        firstPhase[count++] = phaseCount;
        phaseCount += block == null ? 0 : block.count();
    }

    private void reserve(int stages) {
        if (gate.length < stages) {
            gate = new double[2 * stages];
            due = new double[2 * stages];
            stretch = new double[2 * stages];
            speed = new double[2 * stages];
            stop = new int[2 * stages];
            firstPhase = new int[2 * stages];
            phases = new Phases[2 * stages];
        }
    }

    /** Whether the stage is late even if everything before it takes the least possible time. */
    boolean surelyLate(int stage) {
        return due[stage] < gate[stage] - Lateness.TOLERANCE;
    }

    /** The time at which the stage's lateness is read: the later of its gate and its due time. */
    double readAt(int stage) {
        return due[stage] > gate[stage] ? due[stage] : gate[stage];
    }
}
