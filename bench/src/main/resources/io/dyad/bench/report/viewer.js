const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
const caption = crop => [...crop.querySelectorAll('b, small')].map(part => part.textContent).filter(Boolean).join(': ');

// All windows of a viewer share one zoom and one centre, through CSS variables.
function panOnDrag(viewer, frame, zoom) {
  frame.addEventListener('pointermove', event => {
    if (event.buttons !== 1 || zoom.valueAsNumber === 1) return;
    const moves = [['--x', event.movementX / frame.clientWidth], ['--y', event.movementY / frame.clientHeight]];
    for (const [axis, share] of moves) {
      const centre = parseFloat(getComputedStyle(viewer).getPropertyValue(axis)) - 100 * share / (zoom.valueAsNumber - 1);
      viewer.style.setProperty(axis, `${Math.max(0, Math.min(100, centre))}%`);
    }
  });
}

function addPane(viewer, panes, crops, zoom) {
  const choice = make('select', { ariaLabel: 'Picture to show' });
  const frame = make('span', { className: 'window' });
  choice.append(...crops.map(crop => new Option(caption(crop))));
  const show = index => {
    choice.selectedIndex = index;
    frame.replaceChildren(crops[index].querySelector('img').cloneNode());
  };
  choice.addEventListener('change', () => show(choice.selectedIndex));
  panOnDrag(viewer, frame, zoom);
  panes.appendChild(make('div')).append(choice, frame);
  return show;
}

for (const viewer of document.querySelectorAll('.viewer')) {
  const crops = [...viewer.querySelectorAll('.crop')];
  const panes = make('div', { className: 'panes' });
  const zoom = make('input', { type: 'range', min: 1, max: 8, step: 0.5, value: 1 });
  const label = make('label', { className: 'zoom', textContent: 'Zoom' });
  label.append(zoom);
  zoom.addEventListener('input', () => viewer.style.setProperty('--zoom', zoom.value));
  const showLeft = addPane(viewer, panes, crops, zoom);
  const showRight = addPane(viewer, panes, crops, zoom);
  crops.forEach((crop, index) => crop.addEventListener('click', () => showRight(index)));
  showLeft(0);
  showRight(1);
  viewer.prepend(panes, label);
}
