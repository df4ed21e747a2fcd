console.warn=e=>postMessage({warning:String(e)}),import(
/* @vite-ignore */
`/assets/pdf.worker.min-B5Yc7dP4.mjs`).catch(reportError);