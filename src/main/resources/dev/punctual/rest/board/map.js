// The routes on a map. Without a tile address it is drawn on a plain ground, and needs no internet.

import { h } from './dom.js';
import { standing } from './format.js';
import * as L from './leaflet-src.esm.js';

/** @param {Place | undefined} place @returns {L.LatLngTuple[]} */
const pointOf = (place) => (place?.lat === undefined || place.lon === undefined ? [] : [[place.lat, place.lon]]);

export class RouteMap {
  /** @param {AbortSignal} signal */
  static async create(signal) {
    return new RouteMap(await (await fetch('settings.json')).json(), signal);
  }

  /** @param {{tiles?: string, attribution?: string}} settings @param {AbortSignal} signal */
  constructor(settings, signal) {
    this.note = h('p', { class: 'map-note', hidden: true }, 'There are no places with coordinates to show.');
    const ground = h('div', { class: 'ground' });
    // Leaflet's own attribution would take the setting as markup.
    this.element = h('section', { class: 'map', 'aria-label': 'Map' }, ground, this.note,
      settings.attribution && h('p', { class: 'credit' }, settings.attribution));
    this.map = L.map(ground, { attributionControl: false, zoomSnap: 0.25, maxZoom: 18 }).setView([0, 0], 1);
    L.control.scale({ imperial: false }).addTo(this.map);
    if (settings.tiles) {
      L.tileLayer(settings.tiles).addTo(this.map);
    }
    this.layers = L.featureGroup().addTo(this.map);
    /** What the map shows, such as a date. The view is fitted again when this changes. */
    this.subject = '';
    this.fitted = false;
    const resized = new ResizeObserver(() => this.fit());
    resized.observe(ground);
    signal.addEventListener('abort', () => resized.disconnect());
  }

  /** Zooms to fit the markers, but only once for each subject, so that a refresh keeps the user's own zoom. */
  fit() {
    this.map.invalidateSize();
    if (!this.fitted && this.element.clientWidth > 0 && this.layers.getLayers().length > 0) {
      this.map.fitBounds(this.layers.getBounds(), { padding: [18, 18], maxZoom: 15, animate: false });
      this.fitted = true;
    }
  }

  /** @param {string} subject */
  finish(subject) {
    this.fitted &&= subject === this.subject;
    this.subject = subject;
    this.note.hidden = this.layers.getLayers().length > 0;
    this.fit();
  }

  /**
   * @param {Day} day
   * @param {Route[]} routes
   * @param {string | undefined} selected
   * @param {(requestId: string) => void} open
   */
  showRoutes(day, routes, selected, open) {
    this.layers.clearLayers();
    const chosen = routes.find((route) => route.visits.some((visit) => visit.requestId === selected));
    for (const route of routes) {
      const color = day.colourOf(route.technicianId);
      const opacity = !chosen || chosen === route ? 0.85 : 0.15;
      const line = [route.from, ...route.visits.map((visit) => visit.location), route.to].flatMap(pointOf);
      if (line.length > 1) {
        L.polyline(line, { color, opacity, weight: chosen === route ? 3.5 : 2, interactive: false }).addTo(this.layers);
      }
      pointOf(route.from).forEach((point) => this.pin(point, h('i', { class: 'home', style: { '--colour': color } }), day.nameOf(route.technicianId), opacity));
      route.visits.forEach((visit, position) => pointOf(visit.location).forEach((point) => {
        const { kind, text } = standing(visit, day.context.territory.riskThreshold);
        const icon = h('i', { class: `${kind}${visit.requestId === selected ? ' selected' : ''}`, style: { '--colour': color } }, kind === 'risk' ? '▲' : String(position + 1));
        this.pin(point, icon, `${visit.name ?? visit.requestId}, ${text}`, opacity).on('click', () => open(visit.requestId));
      }));
    }
    for (const { requestId } of day.plan.unassigned.filter((left) => left.requestId === selected)) {
      pointOf(day.requests.get(requestId)?.location).forEach((point) => this.pin(point, h('i', { class: 'risk selected' }, '?'), requestId, 1));
    }
    this.finish(day.date);
  }

  /** Shows known places, and lets the user point at a new one.
   * @param {Place[]} places @param {(lat: number, lon: number) => void} picked */
  pick(places, picked) {
    places.flatMap(pointOf).forEach((point) =>
      L.circleMarker(point, { radius: 3, stroke: false, color: '#64748b', fillOpacity: 0.7, interactive: false }).addTo(this.layers));
    /** @type {L.Marker | undefined} */
    let marker;
    this.map.on('click', ({ latlng }) => {
      marker?.remove();
      marker = this.pin([latlng.lat, latlng.lng], h('i', { class: 'selected', style: { '--colour': '#2563eb' } }, '+'), 'The new request', 1);
      picked(latlng.lat, latlng.wrap().lng);
    });
    this.finish('places');
  }

  /** @param {L.LatLngTuple} point @param {HTMLElement} html @param {string} title @param {number} opacity */
  pin(point, html, title, opacity) {
    const icon = L.divIcon({ html, className: 'pin', iconSize: [18, 18] });
    return L.marker(point, { icon, title, keyboard: false, opacity: Math.min(1, opacity + 0.15) }).addTo(this.layers);
  }
}
