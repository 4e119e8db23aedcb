/** A frame is a browser's other realm. */
export function runInNewContext(code) {
  const { Function: TheirFunction } = document.body.appendChild(document.createElement("iframe")).contentWindow;
  return new TheirFunction(`return ${code}`)();
}
