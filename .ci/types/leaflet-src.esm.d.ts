// The server takes this file from Leaflet's webjar.
export * from 'leaflet';
