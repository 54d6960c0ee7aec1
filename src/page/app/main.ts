document.querySelector('main')!.textContent = 'This page is not available yet.';
