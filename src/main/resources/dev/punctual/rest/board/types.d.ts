// The parts of the API's answers that the board reads. Times are text with the territory's offset.

interface Spread { mean: string; p10: string; p50: string; p90: string }
interface TimeWindow { earliestStart: string; latestStart: string }
interface Place { id?: string; lat?: number; lon?: number }
interface Named { id: string; name?: string }
interface Territory extends Named { timeZone: string; riskThreshold: number; currentPlanId?: string }
interface Caller { name: string; role?: string; territories?: Record<string, string> }
interface Fault { path: string; message: string }

interface Shift { id: string; technicianId: string; start: string; end: string; absences?: { start: string; end: string }[] }
interface Details { address?: string; attributes?: Record<string, string> }
interface ServiceRequest extends Named, Details { location: Place; priority: number; pin?: { technicianId?: string } }
interface Outage { eventId: string; shiftId: string; start: string; end: string }

interface Visit extends Details {
  requestId: string; name?: string; location: Place; window?: TimeWindow;
  state?: 'onTheWay' | 'started' | 'paused' | 'finished' | 'unreported';
  lateProbability: number; expectedLateMinutes: number; travelMinutes: number;
  arrival: Spread; start: Spread; end: Spread; duration: { meanMinutes: number; sdMinutes: number };
}
interface Route {
  shiftId: string; technicianId: string; from: Place; to?: Place; start: string; leaveAt: string; end: Spread;
  travelMinutes: number; overtimeProbability: number; expectedTardinessMinutes: number;
  visits: Visit[]; breaks: { afterVisits: number; minutes: number; start: Spread }[];
}
interface Unassigned { requestId: string; reason: string; detail: string; window?: TimeWindow }
interface Violation { shiftId: string; requestId?: string; detail: string }
interface Summary { served: number; unserved: number; travelMinutes: number; expectedTardinessMinutes: number }
interface Plan { from: string; to: string; at?: string; summary: Summary; routes: Route[]; unassigned: Unassigned[]; warnings: string[] }

interface Effect {
  addedTravelMinutes: number; addedTardinessMinutes: number; addedLateVisits: number;
  violations: Violation[]; before: Route[]; after: Route[];
}
interface Offer {
  window: TimeWindow; technicianId: string; start: Spread;
  onTimeProbability: number; addedTravelMinutes: number; addedLateVisits: number; addedTardinessMinutes: number;
}
interface Move { requestId: string; shiftId: string; position?: number }

interface Run {
  id: string; status: string; progress: number; from: string; to: string; createdAt: string; trigger: string;
  replan?: boolean; at?: string; stage?: string; finishedAt?: string; planId?: string; failure?: string;
  search?: { cost: number; unserved: number; iterations: number };
}
interface Slot { technicianId: string; start: string }
interface Changes {
  before: Summary; after: Summary; unchanged: number;
  changes: { requestId: string; kind: string; before?: Slot; after?: Slot }[];
}

interface Fit { serviceType: string; samples: number; meanMinutes: number; p10Minutes: number; p90Minutes: number }
interface Band { visits: number; predictedLateRate: number; actualLateRate: number }
interface Calibration { visits: number; lateness: Band; bands: Band[]; coverage: Record<'start' | 'end', { rate?: number }> }

/** What every page is given. */
interface Context {
  territory: Territory;
  /** The territory's path in the API. */
  path: string;
  /** The address's own parameters: day, plan, run, at. */
  params: URLSearchParams;
  mayPlan: boolean;
  /** Aborted when the user leaves the page. */
  signal: AbortSignal;
  link(page: string, params?: Record<string, string>): string;
}

/** A plan, with the records that the day's page shows beside it. */
interface Day {
  context: Context; plan: Plan; date: string; live: boolean;
  shifts: Shift[]; outages: Outage[]; requests: Map<string, ServiceRequest>;
  nameOf(technicianId: string): string;
  colourOf(technicianId: string): string;
}
