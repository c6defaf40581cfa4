// Dragging a visit to a track, by mouse, pen or finger.

const LEAST_PIXELS = 6;

/** @param {HTMLElement} bar @param {(shiftId: string, position: number) => void} drop */
export function draggable(bar, drop) {
  bar.classList.add('movable');
  bar.addEventListener('pointerdown', (down) => {
    if (down.button !== 0) {
      return;
    }
    const ended = new AbortController();
    const options = { signal: ended.signal };
    /** @type {Element | undefined} */
    let track;
    const end = () => {
      ended.abort();
      track?.classList.remove('target');
      bar.classList.remove('dragged');
      bar.style.removeProperty('translate');
    };
    addEventListener('pointermove', (event) => {
      const [x, y] = [event.pageX - down.pageX, event.pageY - down.pageY];
      if (bar.classList.contains('dragged') || Math.hypot(x, y) >= LEAST_PIXELS) {
        bar.classList.add('dragged');
        bar.style.setProperty('translate', `${x}px ${y}px`);
        track?.classList.remove('target');
        track = document.elementsFromPoint(event.clientX, event.clientY).find((element) => element.matches('[data-shift]'));
        track?.classList.add('target');
      }
    }, options);
    addEventListener('pointerup', (event) => {
      end();
      if (track) {
        const before = [...track.querySelectorAll('button.visit')].filter((other) => other !== bar && middle(other) < event.clientX);
        drop(track.getAttribute('data-shift') ?? '', before.length);
      }
    }, options);
    addEventListener('pointercancel', end, options);
    addEventListener('keydown', (event) => event.key === 'Escape' && end(), options);
  });
}

/** @param {Element} element */
function middle(element) {
  const box = element.getBoundingClientRect();
  return box.left + box.width / 2;
}
