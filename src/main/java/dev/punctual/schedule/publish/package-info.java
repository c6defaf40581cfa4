/** Plans days into drafts, checks drafts against what has happened since, and publishes them. */
@NullMarked
package dev.punctual.schedule.publish;

import org.jspecify.annotations.NullMarked;
