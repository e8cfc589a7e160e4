// Firefly Jar, written as web games long were: globals, timers, and handlers for the whole page.
// It knows nothing of the menu, and cannot be stopped once it has started.
var LANES = 7;
var state = null;
var paused = false;

function newState() {
  return { net: 3, firefly: 3, caught: 0, ticks: 0 };
}

function storage() {
  try {
    return localStorage;
  } catch {
    return {};
  }
}

function startGame() {
  state = JSON.parse(storage().fireflies || 'null') || newState();
  document.onkeydown = onKey;
  document.getElementById('glass').onclick = swing;
  setInterval(tick, 250);
  draw();
}

function tick() {
  if (paused) return;
  state.ticks++;
  storage().fireflies = JSON.stringify(state);
  draw();
}

function onKey(event) {
  if (event.key === 'ArrowLeft') state.net = Math.max(0, state.net - 1);
  if (event.key === 'ArrowRight') state.net = Math.min(LANES - 1, state.net + 1);
  if (event.key === ' ') swing();
  if (event.key === 'p') paused = !paused;
  draw();
  return false;
}

function swing() {
  if (state.net !== state.firefly) return;
  state.caught++;
  state.firefly = (state.firefly + 1 + (state.caught % 3)) % LANES;
  draw();
}

function draw() {
  var pen = document.getElementById('meadow').getContext('2d');
  var xOf = (lane) => ((lane + 0.5) * 640) / LANES;
  pen.clearRect(0, 0, 640, 360);
  pen.fillStyle = '#12301f';
  pen.fillRect(0, 300, 640, 60);
  pen.fillStyle = '#f7f06d';
  pen.beginPath();
  pen.arc(xOf(state.firefly), 170 + 8 * Math.sin(state.ticks), 7, 0, 7);
  pen.fill();
  pen.strokeStyle = '#c9d6df';
  pen.lineWidth = 3;
  pen.beginPath();
  pen.arc(xOf(state.net), 170, 30, Math.PI / 2, 8);
  pen.lineTo(xOf(state.net), 320);
  pen.stroke();
  document.getElementById('score').textContent = `In the jar: ${state.caught}`;
}

document.onmousedown = document.onselectstart = () => false;
window.onload = startGame;
