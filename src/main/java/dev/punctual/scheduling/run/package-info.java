/** Takes runs and background tasks off the cluster's queues, and carries them out. */
@NullMarked
package dev.punctual.scheduling.run;

import org.jspecify.annotations.NullMarked;
