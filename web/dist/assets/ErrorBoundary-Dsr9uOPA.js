const __vite__mapDeps=(i,m=__vite__mapDeps,d=(m.f||(m.f=["assets/checkPdf-C55mDCVa.js","assets/pdf-C_Xq-frp.js","assets/PdfPages-BhwVEoJ7.js","assets/rolldown-runtime-Dd404Og2.js","assets/preload-helper-CZI2k1Ux.js"])))=>i.map(i=>d[i]);
import{a as e}from"./rolldown-runtime-Dd404Og2.js";import{c as t,d as n,f as r,i,l as a,n as o,o as s,p as c,r as l,s as u,t as d}from"./preload-helper-CZI2k1Ux.js";var f=e(c(),1),p=f.createContext(!1),m=()=>f.useContext(p);p.Provider;var h=r(),g=f.createContext(void 0),_=e=>{let t=f.useContext(g);if(e)return e;if(!t)throw Error(`No QueryClient set, use QueryClientProvider to set one`);return t},v=({client:e,children:t})=>(f.useEffect(()=>(e.mount(),()=>{e.unmount()}),[e]),h.jsx(g.Provider,{value:e,children:t})),y=f.createContext(function(){let e=!1;return{clearReset:()=>{e=!1},reset:()=>{e=!0},isReset:()=>e}}()),b=()=>f.useContext(y),x=class{constructor(){this.listeners=new Set,this.subscribe=this.subscribe.bind(this)}subscribe(e){return this.listeners.add(e),this.onSubscribe(),()=>{this.listeners.delete(e),this.onUnsubscribe()}}hasListeners(){return this.listeners.size>0}onSubscribe(){}onUnsubscribe(){}},S=new class extends x{#e;#t;#n;constructor(){super(),this.#n=e=>{if(typeof window<`u`&&window.addEventListener){let t=()=>e();return window.addEventListener(`visibilitychange`,t,!1),()=>{window.removeEventListener(`visibilitychange`,t)}}}}onSubscribe(){this.#t||this.setEventListener(this.#n)}onUnsubscribe(){this.hasListeners()||(this.#t?.(),this.#t=void 0)}setEventListener(e){this.#n=e,this.#t?.(),this.#t=e(e=>{typeof e==`boolean`?this.setFocused(e):this.onFocus()})}setFocused(e){this.#e!==e&&(this.#e=e,this.onFocus())}onFocus(){let e=this.isFocused();this.listeners.forEach(t=>{t(e)})}isFocused(){return typeof this.#e==`boolean`?this.#e:globalThis.document?.visibilityState!==`hidden`}},C={setTimeout:(e,t)=>setTimeout(e,t),clearTimeout:e=>clearTimeout(e),setInterval:(e,t)=>setInterval(e,t),clearInterval:e=>clearInterval(e)},w=new class{#e=C;setTimeoutProvider(e){this.#e=e}setTimeout(e,t){return this.#e.setTimeout(e,t)}clearTimeout(e){this.#e.clearTimeout(e)}setInterval(e,t){return this.#e.setInterval(e,t)}clearInterval(e){this.#e.clearInterval(e)}},ee=typeof window>`u`||`Deno`in globalThis;function T(){}function te(e,t){return typeof e==`function`?e(t):e}function ne(e){return typeof e==`number`&&e>=0&&e!==1/0}function re(e,t){return Math.max(e+(t||0)-Date.now(),0)}function E(e,t){return typeof e==`function`?e(t):e}function ie(e,t){let{type:n=`all`,exact:r,fetchStatus:i,predicate:a,queryKey:o,stale:s}=e;if(o){if(r){if(t.queryHash!==oe(o,t.options))return!1}else if(!O(t.queryKey,o))return!1}if(n!==`all`){let e=t.isActive();if(n===`active`&&!e||n===`inactive`&&e)return!1}return!(typeof s==`boolean`&&t.isStale()!==s||i&&i!==t.state.fetchStatus||a&&!a(t))}function ae(e,t){let{exact:n,status:r,predicate:i,mutationKey:a}=e;if(a){if(!t.options.mutationKey)return!1;if(n){if(D(t.options.mutationKey)!==D(a))return!1}else if(!O(t.options.mutationKey,a))return!1}return!(r&&t.state.status!==r||i&&!i(t))}function oe(e,t){return(t?.queryKeyHashFn||D)(e)}function D(e){return JSON.stringify(e,(e,t)=>de(t)?Object.keys(t).sort().reduce((e,n)=>(e[n]=t[n],e),{}):t)}function O(e,t){if(e===t)return!0;if(typeof e!=typeof t)return!1;if(e&&t&&typeof e==`object`&&typeof t==`object`){if(Array.isArray(e)!==Array.isArray(t))return!1;if(Array.isArray(e)&&Array.isArray(t)){if(t.length>e.length)return!1;for(let n=0;n<t.length;n++)if(!O(e[n],t[n]))return!1;return!0}let n=Object.keys(t);for(let r of n)if(!O(e[r],t[r]))return!1;return!0}return!1}var se=Object.prototype.hasOwnProperty;function ce(e,t,n=0){if(e===t)return e;if(n>500)return t;let r=ue(e)&&ue(t);if(!r&&!(de(e)&&de(t)))return t;let i=(r?e:Object.keys(e)).length,a=r?t:Object.keys(t),o=a.length,s=r?Array(o):{},c=0;for(let l=0;l<o;l++){let o=r?l:a[l],u=e[o],d=t[o];if(u===d){s[o]=u,(r?l<i:se.call(e,o))&&c++;continue}if(u===null||d===null||typeof u!=`object`||typeof d!=`object`){s[o]=d;continue}let f=ce(u,d,n+1);s[o]=f,f===u&&c++}return i===o&&c===i?e:s}function le(e,t){if(!t||Object.keys(e).length!==Object.keys(t).length)return!1;for(let n of Object.keys(e))if(!se.call(t,n)||e[n]!==t[n])return!1;return!0}function ue(e){return Array.isArray(e)&&e.length===Object.keys(e).length}function de(e){if(!fe(e))return!1;let t=Object.getPrototypeOf(e),n=t?.constructor;if(n===void 0)return!0;if(typeof n!=`function`)return!1;let r=n.prototype;return!(!fe(r)||!r.hasOwnProperty(`isPrototypeOf`)||t!==Object.prototype)}function fe(e){return Object.prototype.toString.call(e)===`[object Object]`}function pe(e,t,n){return typeof n.structuralSharing==`function`?n.structuralSharing(e,t):n.structuralSharing===!1?t:ce(e,t)}function me(e){return e}function he(e,t,n,r){let i=r?[t,...e]:[...e,t];return n&&i.length>n?r?i.slice(0,n):i.slice(-n):i}var ge=Symbol();function _e(e,t){return!e.queryFn&&t?.initialPromise?()=>t.initialPromise:!e.queryFn||e.queryFn===ge?()=>Promise.reject(Error(`Missing queryFn: '${e.queryHash}'`)):e.queryFn}function et(e,t){return typeof e==`function`?e(...t):!!e}var tt=Symbol();function nt(e,t,n,r){let i=!1,a;return Object.defineProperties(e,{[tt]:{value:r},signal:{enumerable:!0,get:()=>(a??=t(),i||(i=!0,a.aborted?n():a.addEventListener(`abort`,n,{once:!0})),a)}}),e}var rt=()=>ee,it=()=>rt();function at(e){return{onFetch:(t,n)=>{let r=t.options,i=t.fetchOptions?.meta?.fetchMore?.direction,a=t.state.data?.pages||[],o=t.state.data?.pageParams||[],s={pages:[],pageParams:[]},c=0,l=async()=>{let n=!1,l=t,u=e=>{nt(e,()=>t.signal,()=>n=!0,l[tt])},d=_e(t.options,t.fetchOptions),f=async(e,r,i)=>{if(n)return Promise.reject(t.signal.reason);if(r==null&&e.pages.length)return Promise.resolve(e);let a=(()=>{let e={client:t.client,queryKey:t.queryKey,pageParam:r,direction:i?`backward`:`forward`,meta:t.options.meta};return u(e),e})(),o=await d(a),{maxPages:s}=t.options;return{pages:he(e.pages,o,s,i),pageParams:he(e.pageParams,r,s,i)}};if(i&&a.length){let e=i===`backward`,t=e?st:ot,n={pages:a,pageParams:o};s=await f(n,t(r,n),e)}else{let t=e??a.length;do{let e=c===0?o[0]===void 0?r.initialPageParam:o[0]:ot(r,s);if(c>0&&e==null)break;s=await f(s,e),c++}while(c<t)}return s};t.fetchFn=t.options.persister?()=>t.options.persister?.(l,{client:t.client,queryKey:t.queryKey,meta:t.options.meta,signal:t.signal},n):l}}}function ot(e,{pages:t,pageParams:n}){let r=t.length-1;return t.length>0?e.getNextPageParam(t[r],t,n[r],n):void 0}function st(e,{pages:t,pageParams:n}){return t.length>0?e.getPreviousPageParam?.(t[0],t,n[0],n):void 0}function ct(e,t){return t?ot(e,t)!=null:!1}function lt(e,t){return!t||!e.getPreviousPageParam?!1:st(e,t)!=null}var ut=function(e){setTimeout(e,0)},k=function(){let e=[],t=0,n=e=>{e()},r=e=>{e()},i=ut,a=r=>{t?e.push(r):i(()=>{n(r)})},o=()=>{let t=e;e=[],t.length&&i(()=>{r(()=>{t.forEach(e=>{n(e)})})})};return{batch:e=>{let n;t++;try{n=e()}finally{--t||o()}return n},batchCalls:e=>(...t)=>{a(()=>{e(...t)})},schedule:a,setNotifyFunction:e=>{n=e},setBatchNotifyFunction:e=>{r=e},setScheduler:e=>{i=e}}}(),dt=class{#e;destroy(){this.clearGcTimeout()}scheduleGc(){this.clearGcTimeout(),ne(this.gcTime)&&(this.#e=w.setTimeout(()=>{this.optionalRemove()},this.gcTime))}updateGcTime(e){this.gcTime=Math.max(this.gcTime||0,e??(it()?1/0:3e5))}clearGcTimeout(){this.#e!==void 0&&(w.clearTimeout(this.#e),this.#e=void 0)}},ft=new class extends x{#e=!0;#t;#n;constructor(){super(),this.#n=e=>{if(typeof window<`u`&&window.addEventListener){let t=()=>e(!0),n=()=>e(!1);return window.addEventListener(`online`,t,!1),window.addEventListener(`offline`,n,!1),()=>{window.removeEventListener(`online`,t),window.removeEventListener(`offline`,n)}}}}onSubscribe(){this.#t||this.setEventListener(this.#n)}onUnsubscribe(){this.hasListeners()||(this.#t?.(),this.#t=void 0)}setEventListener(e){this.#n=e,this.#t?.(),this.#t=e(this.setOnline.bind(this))}setOnline(e){this.#e!==e&&(this.#e=e,this.listeners.forEach(t=>{t(e)}))}isOnline(){return this.#e}};function pt(e){return Math.min(1e3*2**e,3e4)}function mt(e){return(e??`online`)!==`online`||ft.isOnline()}var ht=class extends Error{constructor(e){super(`CancelledError`),this.revert=e?.revert,this.silent=e?.silent}};function gt(e){let t=!1,n=0,r,i=`pending`,a,o,s=new Promise((e,t)=>{a=e,o=t});s.catch(T);let c=()=>i!==`pending`,l=t=>{if(!c()){let n=new ht(t);h(n),e.onCancel?.(n)}},u=()=>{t=!0},d=()=>{t=!1},f=()=>S.isFocused()&&(e.networkMode===`always`||ft.isOnline())&&e.canRun(),p=()=>mt(e.networkMode)&&e.canRun(),m=e=>{c()||(r?.(),i=`resolved`,a(e))},h=e=>{c()||(r?.(),i=`rejected`,o(e))},g=t=>new Promise(n=>{r=e=>{(c()||t())&&n(e)},e.onPause?.()}).then(()=>{r=void 0,c()||e.onContinue?.()}),_=()=>{if(c())return;let r,i=n===0?e.initialPromise:void 0;try{r=i??e.fn()}catch(e){r=Promise.reject(e)}Promise.resolve(r).then(m).catch(r=>{if(c())return;let i=e.retry??(it()?0:3),a=e.retryDelay??pt,o=typeof a==`function`?a(n,r):a,s=i===!0||typeof i==`number`&&n<i||typeof i==`function`&&i(n,r);t||!s?h(r):(n++,e.onFail?.(n,r),function(e){return new Promise(t=>{w.setTimeout(t,e)})}(o).then(()=>c()||f()?void 0:g(f)).then(()=>{t?h(r):_()}))})};return{promise:s,status:()=>i,cancel:l,continue:()=>(r?.(),s),cancelRetry:u,continueRetry:d,canStart:p,start:()=>(p()?_():g(p).then(_),s)}}var _t=class extends dt{#e;#t;#n;#r;#i;#a;#o;#s;#c;constructor(e){super(),this.#c=!1,this.#s=e.defaultOptions,this.setOptions(e.options),this.observers=[],this.#i=e.client,this.#r=this.#i.getQueryCache(),this.queryKey=e.queryKey,this.queryHash=e.queryHash,this.#t=nn(this.options),this.state=e.state??this.#t,this.scheduleGc()}get meta(){return this.options.meta}get queryType(){return this.#e}get promise(){return this.#a?.promise}setOptions(e){if(this.options={...this.#s,...e},e?._type&&(this.#e=e._type),this.updateGcTime(this.options.gcTime),this.state&&this.state.data===void 0){let e=nn(this.options);e.data!==void 0&&(this.setState(tn(e.data,e.dataUpdatedAt)),this.#t=e)}}optionalRemove(){!this.observers.length&&this.state.fetchStatus===`idle`&&this.#r.remove(this)}setData(e,t){let n=pe(this.state.data,e,this.options);return this.#u({data:n,type:`success`,dataUpdatedAt:t?.updatedAt,manual:t?.manual}),n}setState(e){this.#u({type:`setState`,state:e})}cancel(e){let t=this.#a?.promise;return this.#a?.cancel(e),t?t.then(T).catch(T):Promise.resolve()}destroy(){this.cancel({silent:!0}),super.destroy()}get resetState(){return this.#t}reset(){this.destroy(),this.setState(this.resetState)}isActive(){return this.observers.some(e=>E(e.options.enabled,this)!==!1)}isDisabled(){return this.getObserversCount()>0?!this.isActive():this.options.queryFn===ge||!this.isFetched()}isFetched(){return this.state.dataUpdateCount+this.state.errorUpdateCount>0}isStatic(){return this.state.data!==void 0&&this.getObserversCount()>0&&this.observers.some(e=>E(e.options.staleTime,this)===`static`)}isStale(){return this.getObserversCount()>0?this.observers.some(e=>e.getCurrentResult().isStale):this.state.data===void 0||this.state.isInvalidated}isStaleByTime(e=0){return this.state.data===void 0?!0:e===`static`?!1:this.state.isInvalidated?!0:!re(this.state.dataUpdatedAt,e)}onFocus(){this.observers.find(e=>e.shouldFetchOnWindowFocus())?.refetch({cancelRefetch:!1}),this.#a?.continue()}onOnline(){this.observers.find(e=>e.shouldFetchOnReconnect())?.refetch({cancelRefetch:!1}),this.#a?.continue()}addObserver(e){this.observers.includes(e)||(this.observers.push(e),this.clearGcTimeout(),this.#r.notify({type:`observerAdded`,query:this,observer:e}))}removeObserver(e){let t=this.observers.indexOf(e);t!==-1&&(this.observers.splice(t,1),this.observers.length||(this.#a&&(this.#c||this.state.fetchStatus===`paused`&&this.state.status===`pending`?this.#a.cancel({revert:!0}):this.#a.cancelRetry()),this.#l()),this.#r.notify({type:`observerRemoved`,query:this,observer:e}))}getObserversCount(){return this.observers.length}invalidate(){this.state.isInvalidated||this.#u({type:`invalidate`})}async fetch(e,t){if(this.state.fetchStatus!==`idle`&&this.#a?.status()!==`rejected`){if(this.state.data!==void 0&&t?.cancelRefetch)this.cancel({silent:!0});else if(this.#a&&this.#o)return this.#a.continueRetry(),this.#o}if(e&&this.setOptions(e),!this.options.queryFn){let e=this.observers.find(e=>e.options.queryFn);e&&this.setOptions(e.options)}let n=new AbortController,r=e=>{Object.defineProperties(e,{[tt]:{value:n.signal,enumerable:!0},signal:{enumerable:!0,get:()=>(this.#c=!0,n.signal)}})},i=()=>{let e=_e(this.options,t),n=(()=>{let e={client:this.#i,queryKey:this.queryKey,meta:this.meta};return r(e),e})();return this.#c=!1,this.options.persister?this.options.persister(e,n,this):e(n)},a=(()=>{let e={fetchOptions:t,options:this.options,queryKey:this.queryKey,client:this.#i,state:this.state,fetchFn:i};return r(e),e})();(this.#e===`infinite`?at(this.options.pages):this.options.behavior)?.onFetch(a,this),this.#n=this.state,(this.state.fetchStatus===`idle`||this.state.fetchMeta!==a.fetchOptions?.meta)&&this.#u({type:`fetch`,meta:a.fetchOptions?.meta});let o=this.#a=gt({initialPromise:t?.initialPromise,fn:a.fetchFn,onCancel:e=>{e instanceof ht&&e.revert&&this.setState({...this.#n,fetchStatus:`idle`}),n.abort()},onFail:(e,t)=>{this.#u({type:`failed`,failureCount:e,error:t})},onPause:()=>{this.#u({type:`pause`})},onContinue:()=>{this.#u({type:`continue`})},retry:a.options.retry,retryDelay:a.options.retryDelay,networkMode:a.options.networkMode,canRun:()=>!0}),s=(async()=>{try{let e=await o.promise;if(e===void 0)throw Error(`${this.queryHash} data is undefined`);return this.setData(e),this.#r.config.onSuccess?.(e,this),this.#r.config.onSettled?.(e,this.state.error,this),e}catch(e){if(e instanceof ht){if(e.silent){if(this.#a!==o&&this.#o)return this.#o;throw e}if(e.revert){if(this.state.data===void 0)throw e;return this.state.data}}throw this.#u({type:`error`,error:e}),this.#r.config.onError?.(e,this),this.#r.config.onSettled?.(this.state.data,e,this),e}finally{this.#a===o&&(this.#a=void 0,this.#o=void 0),this.#l()}})();return this.#o=s,o.start(),s}#l(){this.#r.get(this.queryHash)===this&&this.scheduleGc()}#u(e){let t=t=>{switch(e.type){case`failed`:return{...t,fetchFailureCount:e.failureCount,fetchFailureReason:e.error};case`pause`:return{...t,fetchStatus:`paused`};case`continue`:return{...t,fetchStatus:`fetching`};case`fetch`:return{...t,...en(t.data,this.options),fetchMeta:e.meta??null};case`success`:{let n={...t,...tn(e.data,e.dataUpdatedAt),dataUpdateCount:t.dataUpdateCount+1,...!e.manual&&{fetchStatus:`idle`,fetchFailureCount:0,fetchFailureReason:null}};return this.#n=e.manual?n:void 0,n}case`error`:{let n=e.error;return{...t,error:n,errorUpdateCount:t.errorUpdateCount+1,errorUpdatedAt:Date.now(),fetchFailureCount:t.fetchFailureCount+1,fetchFailureReason:n,fetchStatus:`idle`,status:`error`,isInvalidated:!0}}case`invalidate`:return{...t,isInvalidated:!0};case`setState`:return{...t,...e.state}}};this.state=t(this.state),k.batch(()=>{this.observers.slice().forEach(e=>{e.onQueryUpdate()}),this.#r.notify({query:this,type:`updated`,action:e})})}};function en(e,t){return{fetchFailureCount:0,fetchFailureReason:null,fetchStatus:mt(t.networkMode)?`fetching`:`paused`,...e===void 0&&{error:null,status:`pending`}}}function tn(e,t){return{data:e,dataUpdatedAt:t??Date.now(),error:null,isInvalidated:!1,status:`success`}}function nn(e){let t=typeof e.initialData==`function`?e.initialData():e.initialData,n=t!==void 0,r=n?typeof e.initialDataUpdatedAt==`function`?e.initialDataUpdatedAt():e.initialDataUpdatedAt:0;return{data:t,dataUpdateCount:0,dataUpdatedAt:n?r??Date.now():0,error:null,errorUpdateCount:0,errorUpdatedAt:0,fetchFailureCount:0,fetchFailureReason:null,fetchMeta:null,isInvalidated:!1,status:n?`success`:`pending`,fetchStatus:`idle`}}var rn=class extends x{#e;#t=void 0;#n=void 0;#r=void 0;#i;#a;#o;#s;#c;#l;#u;#d;#f;#p=new Set;constructor(e,t){super(),this.options=t,this.#e=e,this.#a=null,this.bindMethods(),this.setOptions(t)}bindMethods(){this.refetch=this.refetch.bind(this)}onSubscribe(){this.listeners.size===1&&(this.#t.addObserver(this),an(this.#t,this.options)?this.#m():this.updateResult(),this.#y())}onUnsubscribe(){this.hasListeners()||this.destroy()}shouldFetchOnReconnect(){return on(this.#t,this.options,this.options.refetchOnReconnect)}shouldFetchOnWindowFocus(){return on(this.#t,this.options,this.options.refetchOnWindowFocus)}destroy(){this.listeners=new Set,this.#b(),this.#x(),this.#t.removeObserver(this)}setOptions(e){let t=this.options,n=this.#t;if(this.options=this.#e.defaultQueryOptions(e),this.options.enabled!==void 0&&typeof this.options.enabled!=`boolean`&&typeof this.options.enabled!=`function`&&typeof E(this.options.enabled,this.#t)!=`boolean`)throw Error(`Expected enabled to be a boolean or a callback that returns a boolean`);this.#S(),this.#t.setOptions(this.options),t._defaulted&&!le(this.options,t)&&this.#e.getQueryCache().notify({type:`observerOptionsUpdated`,query:this.#t,observer:this});let r=this.hasListeners();r&&sn(this.#t,n,this.options,t)&&this.#m(),this.updateResult(),r&&(this.#t!==n||E(this.options.enabled,this.#t)!==E(t.enabled,this.#t)||E(this.options.staleTime,this.#t)!==E(t.staleTime,this.#t))&&this.#g();let i=this.#_();r&&(this.#t!==n||E(this.options.enabled,this.#t)!==E(t.enabled,this.#t)||i!==this.#f)&&this.#v(i)}getOptimisticResult(e){let t=this.#e.getQueryCache().build(this.#e,e),n=this.createResult(t,e);return le(this.getCurrentResult(),n)||(this.#r=n,this.#i=e),n}getCurrentResult(){return this.#r}trackResult(e,t){return new Proxy(e,{get:(e,n)=>(this.trackProp(n),t?.(n),Reflect.get(e,n))})}trackProp(e){this.#p.add(e)}getCurrentQuery(){return this.#t}refetch({...e}={}){return this.fetch({...e})}fetchOptimistic(e){let t=this.#e.defaultQueryOptions(e),n=this.#e.getQueryCache().build(this.#e,t),r=()=>{},i,a=new Promise(e=>{i=e,r=this.#e.getQueryCache().subscribe(i=>{i.type===`updated`&&i.query.queryHash===n.queryHash&&n.state.data!==void 0&&(r(),e(this.createResult(n,t)))})});return Promise.race([n.fetch(t).then(()=>{let e=this.createResult(n,t);return i?.(e),e}).finally(()=>{r()}),a])}fetch(e){return this.#m({...e,cancelRefetch:e.cancelRefetch??!0}).then(()=>(this.updateResult(),this.#r))}#m(e){this.#S();let t=this.#t.fetch(this.options,e);return e?.throwOnError||(t=t.catch(T)),t}#h(e){return!it()&&E(this.options.enabled,this.#t)!==!1&&ne(e)}#g(){this.#b();let e=E(this.options.staleTime,this.#t);if(this.#r.isStale||!this.#h(e))return;let t=re(this.#r.dataUpdatedAt,e)+1;this.#u=w.setTimeout(()=>{this.#r.isStale||this.updateResult()},t)}#_(){return E(this.options.refetchInterval,this.#t)??!1}#v(e){this.#x(),this.#f=e,this.#f!==0&&this.#h(this.#f)&&(this.#d=w.setInterval(()=>{(this.options.refetchIntervalInBackground||S.isFocused())&&this.#m()},this.#f))}#y(){this.#g(),this.#v(this.#_())}#b(){this.#u!==void 0&&(w.clearTimeout(this.#u),this.#u=void 0)}#x(){this.#d!==void 0&&(w.clearInterval(this.#d),this.#d=void 0)}createResult(e,t){let n=this.#t,r=this.options,i=this.#r,a=this.#i,o=e===n?this.#n:e.state,{state:s}=e,c={...s},l=!1,u;if(t._optimisticResults){let i=this.hasListeners(),a=!i&&an(e,t),o=i&&sn(e,n,t,r);(a||o)&&(c={...c,...en(s.data,e.options)}),t._optimisticResults===`isRestoring`&&(c.fetchStatus=`idle`)}let{error:d,errorUpdatedAt:f,status:p}=c;u=c.data;let m=!1;if(t.placeholderData!==void 0&&u===void 0&&p===`pending`){let e,n=i?.isPlaceholderData&&t.placeholderData===a?.placeholderData;n?(e=i.data,m=!0):e=typeof t.placeholderData==`function`?t.placeholderData(this.#l?.state.data,this.#l):t.placeholderData,(n||e!==void 0)&&(p=`success`,u=pe(t.select&&!m?this.#s:i?.data,e,t),l=!0)}if(t.select&&u!==void 0&&!m){if(u===this.#s&&t.select===this.#o)u=this.#c;else try{this.#o=t.select,this.#s=u,u=t.select(u),u=pe(i?.data,u,t),this.#c=u,this.#a=null}catch(e){this.#a=e}}else u===void 0&&(this.#s=void 0,this.#a=null);this.#a&&(d=this.#a,u=this.#c,f=i?.error===d?i.errorUpdatedAt:Date.now(),p=`error`,l=!1);let h=c.fetchStatus===`fetching`,g=p===`pending`,_=p===`error`,v=g&&h,y=u!==void 0;return{status:p,fetchStatus:c.fetchStatus,isPending:g,isSuccess:p===`success`,isError:_,isInitialLoading:v,isLoading:v,data:u,dataUpdatedAt:c.dataUpdatedAt,error:d,errorUpdatedAt:f,failureCount:c.fetchFailureCount,failureReason:c.fetchFailureReason,errorUpdateCount:c.errorUpdateCount,isFetched:e.isFetched(),isFetchedAfterMount:c.dataUpdateCount>o.dataUpdateCount||c.errorUpdateCount>o.errorUpdateCount,isFetching:h,isRefetching:h&&!g,isLoadingError:_&&!y,isPaused:c.fetchStatus===`paused`,isPlaceholderData:l,isRefetchError:_&&y,isStale:cn(e,t),refetch:this.refetch,isEnabled:E(t.enabled,e)!==!1}}updateResult(){let e=this.#r,t=this.createResult(this.#t,this.options);if(this.#i=this.options,this.#t.state.data!==void 0&&(this.#l=this.#t),le(t,e))return;this.#r=t;let n=(()=>{if(!e)return!0;let{notifyOnChangeProps:t}=this.options,n=typeof t==`function`?t():t;if(n===`all`||!n&&!this.#p.size||this.options.throwOnError&&this.#r.error!==e.error)return!0;for(let t of n??this.#p)if(this.#r[t]!==e[t])return!0;return!1})();k.batch(()=>{n&&this.listeners.forEach(e=>{e(this.#r)}),this.#e.getQueryCache().notify({query:this.#t,type:`observerResultsUpdated`})})}#S(){let e=this.#e.getQueryCache().build(this.#e,this.options);if(e===this.#t)return;let t=this.#t;this.#t=e,this.#n=e.state,this.hasListeners()&&(t?.removeObserver(this),e.addObserver(this))}onQueryUpdate(){this.updateResult(),this.hasListeners()&&this.#y()}};function an(e,t){return function(e,t){return E(t.enabled,e)!==!1&&e.state.data===void 0&&(e.state.status!==`error`||E(t.retryOnMount,e)!==!1)}(e,t)||e.state.data!==void 0&&on(e,t,t.refetchOnMount)}function on(e,t,n){if(E(t.enabled,e)!==!1&&E(t.staleTime,e)!==`static`){let r=E(n,e);return r===`always`||r!==!1&&cn(e,t)}return!1}function sn(e,t,n,r){return(e!==t||E(r.enabled,e)===!1)&&(!n.suspense||e.state.status!==`error`)&&cn(e,n)}function cn(e,t){return E(t.enabled,e)!==!1&&e.isStaleByTime(E(t.staleTime,e))}var ln=class extends rn{constructor(e,t){super(e,t)}bindMethods(){super.bindMethods(),this.fetchNextPage=this.fetchNextPage.bind(this),this.fetchPreviousPage=this.fetchPreviousPage.bind(this)}setOptions(e){e._type=`infinite`,super.setOptions(e)}getOptimisticResult(e){return e._type=`infinite`,super.getOptimisticResult(e)}fetchNextPage(e){return this.fetch({...e,meta:{fetchMore:{direction:`forward`}}})}fetchPreviousPage(e){return this.fetch({...e,meta:{fetchMore:{direction:`backward`}}})}createResult(e,t){let{state:n}=e,r=super.createResult(e,t),{isFetching:i,isRefetching:a,isError:o,isRefetchError:s}=r,c=n.fetchMeta?.fetchMore?.direction,l=o&&c===`forward`,u=i&&c===`forward`,d=o&&c===`backward`,f=i&&c===`backward`;return{...r,fetchNextPage:this.fetchNextPage,fetchPreviousPage:this.fetchPreviousPage,hasNextPage:ct(t,n.data),hasPreviousPage:lt(t,n.data),isFetchNextPageError:l,isFetchingNextPage:u,isFetchPreviousPageError:d,isFetchingPreviousPage:f,isRefetchError:s&&!l&&!d,isRefetching:a&&!u&&!f}}},un=class extends dt{#e;#t;#n;#r;constructor(e){super(),this.#e=e.client,this.mutationId=e.mutationId,this.#n=e.mutationCache,this.#t=[],this.state=e.state||dn(),this.setOptions(e.options),this.scheduleGc()}setOptions(e){this.options=e,this.updateGcTime(this.options.gcTime)}get meta(){return this.options.meta}addObserver(e){this.#t.includes(e)||(this.#t.push(e),this.clearGcTimeout(),this.#n.notify({type:`observerAdded`,mutation:this,observer:e}))}removeObserver(e){this.#t=this.#t.filter(t=>t!==e),this.#n.has(this)&&this.scheduleGc(),this.#n.notify({type:`observerRemoved`,mutation:this,observer:e})}optionalRemove(){this.#t.length||(this.state.status===`pending`?this.scheduleGc():this.#n.remove(this))}continue(){return this.#r?.continue()??(this.state.status===`pending`?this.execute(this.state.variables):Promise.resolve())}async execute(e){let t=()=>{this.#i({type:`continue`})},n={client:this.#e,meta:this.options.meta,mutationKey:this.options.mutationKey},r=this.#r=gt({fn:()=>this.options.mutationFn?this.options.mutationFn(e,n):Promise.reject(Error(`No mutationFn found`)),onFail:(e,t)=>{this.#i({type:`failed`,failureCount:e,error:t})},onPause:()=>{this.#i({type:`pause`})},onContinue:t,retry:this.options.retry??0,retryDelay:this.options.retryDelay,networkMode:this.options.networkMode,canRun:()=>this.#n.canRun(this)}),i=this.state.status===`pending`,a=!r.canStart();try{if(i)t();else{this.#i({type:`pending`,variables:e,isPaused:a}),this.#n.config.onMutate&&await this.#n.config.onMutate(e,this,n);let t=await this.options.onMutate?.(e,n);t!==this.state.context&&this.#i({type:`pending`,context:t,variables:e,isPaused:a})}this.state.isPaused&&r.canStart()&&t();let o=await r.start();return await this.#n.config.onSuccess?.(o,e,this.state.context,this,n),await this.options.onSuccess?.(o,e,this.state.context,n),await this.#n.config.onSettled?.(o,null,this.state.variables,this.state.context,this,n),await this.options.onSettled?.(o,null,e,this.state.context,n),this.#i({type:`success`,data:o}),o}catch(t){try{await this.#n.config.onError?.(t,e,this.state.context,this,n)}catch(e){Promise.reject(e)}try{await this.options.onError?.(t,e,this.state.context,n)}catch(e){Promise.reject(e)}try{await this.#n.config.onSettled?.(void 0,t,this.state.variables,this.state.context,this,n)}catch(e){Promise.reject(e)}try{await this.options.onSettled?.(void 0,t,e,this.state.context,n)}catch(e){Promise.reject(e)}throw this.#i({type:`error`,error:t}),t}finally{this.#r===r&&(this.#r=void 0),this.#n.runNext(this)}}#i(e){let t=t=>{switch(e.type){case`failed`:return{...t,failureCount:e.failureCount,failureReason:e.error};case`pause`:return{...t,isPaused:!0};case`continue`:return{...t,isPaused:!1};case`pending`:return{...t,context:e.context,data:void 0,failureCount:0,failureReason:null,error:null,isPaused:e.isPaused,status:`pending`,variables:e.variables,submittedAt:Date.now()};case`success`:return{...t,data:e.data,failureCount:0,failureReason:null,error:null,status:`success`,isPaused:!1};case`error`:return{...t,data:void 0,error:e.error,failureCount:t.failureCount+1,failureReason:e.error,isPaused:!1,status:`error`}}};this.state=t(this.state),k.batch(()=>{this.#t.forEach(t=>{t.onMutationUpdate(e)}),this.#n.notify({mutation:this,type:`updated`,action:e})})}};function dn(){return{context:void 0,data:void 0,error:null,failureCount:0,failureReason:null,isPaused:!1,status:`idle`,variables:void 0,submittedAt:0}}var fn=class extends x{#e;#t;#n;constructor(e={}){super(),this.config=e,this.#e=new Set,this.#t=new Map,this.#n=0}build(e,t,n){let r=new un({client:e,mutationCache:this,mutationId:++this.#n,options:e.defaultMutationOptions(t),state:n});return this.add(r),r}add(e){this.#e.add(e);let t=pn(e);if(typeof t==`string`){let n=this.#t.get(t);n?n.push(e):this.#t.set(t,[e])}this.notify({type:`added`,mutation:e})}remove(e){if(this.#e.delete(e)){e.destroy();let t=pn(e);if(typeof t==`string`){let n=this.#t.get(t);if(n){if(n.length>1){let t=n.indexOf(e);t!==-1&&n.splice(t,1)}else n[0]===e&&this.#t.delete(t)}}}this.notify({type:`removed`,mutation:e})}has(e){return this.#e.has(e)}canRun(e){let t=pn(e);if(typeof t==`string`){let n=this.#t.get(t)?.find(e=>e.state.status===`pending`);return!n||n===e}return!0}runNext(e){let t=pn(e);return typeof t==`string`?(this.#t.get(t)?.find(t=>t!==e&&t.state.isPaused))?.continue()??Promise.resolve():Promise.resolve()}clear(){k.batch(()=>{let e=this.getAll();this.#e.clear(),this.#t.clear(),e.forEach(e=>e.destroy()),e.forEach(e=>{this.notify({type:`removed`,mutation:e})})})}getAll(){return Array.from(this.#e)}find(e){let t={exact:!0,...e};return this.getAll().find(e=>ae(t,e))}findAll(e={}){return this.getAll().filter(t=>ae(e,t))}notify(e){k.batch(()=>{this.listeners.forEach(t=>{t(e)})})}resumePausedMutations(){let e=this.getAll().filter(e=>e.state.isPaused);return k.batch(()=>Promise.all(e.map(e=>e.continue().catch(T))))}};function pn(e){return e.options.scope?.id}var mn=class extends x{#e;constructor(e={}){super(),this.config=e,this.#e=new Map}build(e,t,n){let r=t.queryKey,i=t.queryHash??oe(r,t),a=this.get(i);return a||(a=new _t({client:e,queryKey:r,queryHash:i,options:e.defaultQueryOptions(t),state:n,defaultOptions:e.getQueryDefaults(r)}),this.add(a)),a}add(e){this.#e.has(e.queryHash)||(this.#e.set(e.queryHash,e),this.notify({type:`added`,query:e}))}remove(e){this.#e.get(e.queryHash)===e&&(e.destroy(),this.#e.delete(e.queryHash),this.notify({type:`removed`,query:e}))}clear(){k.batch(()=>{this.getAll().forEach(e=>{this.remove(e)})})}get(e){return this.#e.get(e)}getAll(){return[...this.#e.values()]}find(e){let t={exact:!0,...e};return this.getAll().find(e=>ie(t,e))}findAll(e={}){let t=this.getAll();return Object.keys(e).length>0?t.filter(t=>ie(e,t)):t}notify(e){k.batch(()=>{this.listeners.forEach(t=>{t(e)})})}onFocus(){k.batch(()=>{this.getAll().forEach(e=>{e.onFocus()})})}onOnline(){k.batch(()=>{this.getAll().forEach(e=>{e.onOnline()})})}},hn=class{#e;#t;#n;#r;#i;#a;#o;#s;constructor(e={}){this.#e=e.queryCache||new mn,this.#t=e.mutationCache||new fn,this.#n=e.defaultOptions||{},this.#r=new Map,this.#i=new Map,this.#a=0}mount(){this.#a++,this.#a===1&&(this.#o=S.subscribe(async e=>{e&&(await this.resumePausedMutations(),this.#e.onFocus())}),this.#s=ft.subscribe(async e=>{e&&(await this.resumePausedMutations(),this.#e.onOnline())}))}unmount(){this.#a--,this.#a===0&&(this.#o?.(),this.#o=void 0,this.#s?.(),this.#s=void 0)}isFetching(e){return this.#e.findAll({...e,fetchStatus:`fetching`}).length}isMutating(e){return this.#t.findAll({...e,status:`pending`}).length}getQueryData(e){let t=this.defaultQueryOptions({queryKey:e});return this.#e.get(t.queryHash)?.state.data}ensureQueryData(e){let t=this.defaultQueryOptions(e),n=this.#e.build(this,t),r=n.state.data;return r===void 0?this.fetchQuery(e):(e.revalidateIfStale&&n.isStaleByTime(E(t.staleTime,n))&&this.prefetchQuery(t),Promise.resolve(r))}getQueriesData(e){return this.#e.findAll(e).map(({queryKey:e,state:t})=>[e,t.data])}setQueryData(e,t,n){let r=this.defaultQueryOptions({queryKey:e}),i=te(t,this.#e.get(r.queryHash)?.state.data);if(i!==void 0)return this.#e.build(this,r).setData(i,{...n,manual:!0})}setQueriesData(e,t,n){return k.batch(()=>this.#e.findAll(e).map(({queryKey:e})=>[e,this.setQueryData(e,t,n)]))}getQueryState(e){let t=this.defaultQueryOptions({queryKey:e});return this.#e.get(t.queryHash)?.state}removeQueries(e){let t=this.#e;k.batch(()=>{t.findAll(e).forEach(e=>{t.remove(e)})})}resetQueries(e,t){let n=this.#e;return k.batch(()=>{let r=n.findAll(e),i=new Set(r);return r.forEach(e=>{e.reset()}),this.refetchQueries({type:`active`,predicate:e=>i.has(e)},t)})}cancelQueries(e,t={}){let n={revert:!0,...t},r=k.batch(()=>this.#e.findAll(e).map(e=>e.cancel(n)));return Promise.all(r).then(T).catch(T)}invalidateQueries(e,t={}){return k.batch(()=>(this.#e.findAll(e).forEach(e=>{e.invalidate()}),e?.refetchType===`none`?Promise.resolve():this.refetchQueries({...e,type:e?.refetchType??e?.type??`active`},t)))}refetchQueries(e,t={}){let n={...t,cancelRefetch:t.cancelRefetch??!0},r=k.batch(()=>this.#e.findAll(e).filter(e=>!e.isDisabled()&&!e.isStatic()).map(e=>{let t=e.fetch(void 0,n),r=e.state.fetchStatus===`paused`;return(!n.throwOnError||r)&&(t=t.catch(T)),r?Promise.resolve():t}));return Promise.all(r).then(T)}async query(e){let t=this.defaultQueryOptions(e);t.retry===void 0&&(t.retry=!1);let n=this.#e.build(this,t),r=n.isStaleByTime(E(t.staleTime,n))?await n.fetch(t):n.state.data,i=t.select;return i?i(r):r}fetchQuery(e){let t=this.defaultQueryOptions(e);t.retry===void 0&&(t.retry=!1);let n=this.#e.build(this,t);return n.isStaleByTime(E(t.staleTime,n))?n.fetch(t):Promise.resolve(n.state.data)}prefetchQuery(e){return this.fetchQuery(e).then(T).catch(T)}infiniteQuery(e){return e._type=`infinite`,this.query(e)}fetchInfiniteQuery(e){return e._type=`infinite`,this.fetchQuery(e)}prefetchInfiniteQuery(e){return this.fetchInfiniteQuery(e).then(T).catch(T)}ensureInfiniteQueryData(e){return e._type=`infinite`,this.ensureQueryData(e)}resumePausedMutations(){return ft.isOnline()?this.#t.resumePausedMutations():Promise.resolve()}getQueryCache(){return this.#e}getMutationCache(){return this.#t}getDefaultOptions(){return this.#n}setDefaultOptions(e){this.#n=e}setQueryDefaults(e,t){this.#r.set(D(e),{queryKey:e,defaultOptions:t})}getQueryDefaults(e){let t=[...this.#r.values()],n={};return t.forEach(t=>{O(e,t.queryKey)&&Object.assign(n,t.defaultOptions)}),n}setMutationDefaults(e,t){this.#i.set(D(e),{mutationKey:e,defaultOptions:t})}getMutationDefaults(e){let t=[...this.#i.values()],n={};return t.forEach(t=>{O(e,t.mutationKey)&&Object.assign(n,t.defaultOptions)}),n}defaultQueryOptions(e){if(e._defaulted)return e;let t={...this.#n.queries,...this.getQueryDefaults(e.queryKey),...e,_defaulted:!0};return t.queryHash||=oe(t.queryKey,t),t.refetchOnReconnect===void 0&&(t.refetchOnReconnect=t.networkMode!==`always`),t.throwOnError===void 0&&(t.throwOnError=!!t.suspense),!t.networkMode&&t.persister&&(t.networkMode=`offlineFirst`),t.queryFn===ge&&(t.enabled=!1),t}defaultMutationOptions(e){return e?._defaulted?e:{...this.#n.mutations,...e?.mutationKey&&this.getMutationDefaults(e.mutationKey),...e,_defaulted:!0}}clear(){this.#e.clear(),this.#t.clear()}},gn=(e,t,n)=>{let r=n?.state.status===`error`&&typeof e.throwOnError==`function`?et(e.throwOnError,[n.state.error,n]):e.throwOnError;(e.suspense||r)&&(t.isReset()||(e.retryOnMount=!1))},_n=e=>{f.useEffect(()=>{e.clearReset()},[e])},er=({result:e,errorResetBoundary:t,throwOnError:n,query:r,suspense:i})=>e.isError&&!t.isReset()&&!e.isFetching&&r&&(i&&e.data===void 0||et(n,[e.error,r])),tr=e=>{if(e.suspense){let t=1e3,n=e=>e===`static`?e:Math.max(e??t,t),r=e.staleTime;e.staleTime=typeof r==`function`?(...e)=>n(r(...e)):n(r),typeof e.gcTime==`number`&&(e.gcTime=Math.max(e.gcTime,t))}},nr=(e,t)=>e?.suspense&&t.isPending,rr=(e,t,n)=>t.fetchOptimistic(e).catch(()=>{n.clearReset()});function ir(e,t,n){let r=m(),i=b(),a=_(n),o=a.defaultQueryOptions(e),s=a.getQueryCache().get(o.queryHash),c=e.subscribed!==!1;o._optimisticResults=r?`isRestoring`:c?`optimistic`:void 0,tr(o),gn(o,i,s),_n(i);let[l]=f.useState(()=>new t(a,o)),u=l.getOptimisticResult(o);f.useEffect(()=>{l.setOptions(o)},[o,l]);let d=!r&&c;if(f.useSyncExternalStore(f.useCallback(e=>{let t=d?l.subscribe(k.batchCalls(e)):T;return l.updateResult(),t},[l,d]),()=>l.getCurrentResult(),()=>l.getCurrentResult()),nr(o,u))throw rr(o,l,i);if(er({result:u,errorResetBoundary:i,throwOnError:o.throwOnError,query:s,suspense:o.suspense}))throw u.error;return o.notifyOnChangeProps?u:l.trackResult(u)}function ar(e,t){return ir(e,rn,t)}var or={current:()=>void 0,replace:async()=>void 0};function sr(e){or=e}async function A(e,n,r){let i=r??or.current();try{return await cr(e,n,i)}catch(a){if(r!==void 0||!i||!t(a,`UNAUTHENTICATED`))throw a;let o=await or.replace(i);if(!o)throw a;return cr(e,n,o)}}async function cr(e,t,n){let r=await(await fetch(`/graphql`,{method:`POST`,headers:{"Content-Type":`application/json`,...n&&{Authorization:`Bearer ${n}`}},body:JSON.stringify({query:e.toString(),variables:t})}).catch(()=>{throw new s(`OFFLINE`)})).json().catch(()=>({}));if(r.errors?.[0])throw s.from(r.errors[0]);if(!r.data)throw new s(`UNAVAILABLE`);return r.data}function lr(e){let{pathname:t,search:n,hash:r}=new URL(e,location.href);return location.origin+t+n+r}var ur=new hn({defaultOptions:{queries:{networkMode:`always`,retry:(e,n)=>e<2&&t(n,`OFFLINE`,`UNAVAILABLE`,`RATE_LIMITED`)}}}),dr=()=>ur.invalidateQueries();async function fr(e,t){let n=await A(e,t);return await dr(),n}function pr(e,t,{enabled:n,keepPrevious:r}={}){return ar({queryKey:[e.toString(),t],queryFn:()=>A(e,t),enabled:n,placeholderData:r?me:void 0})}function mr(e,t,n){return function(e,t){return ir(e,ln,t)}({queryKey:[e.toString(),t,`pages`],initialPageParam:null,queryFn:async({pageParam:r})=>n(await A(e,{...t,after:r}))??null,getNextPageParam:e=>e?.pageInfo.hasNextPage?e.pageInfo.endCursor:null,select:({pages:e})=>e.flatMap(e=>e?.nodes??[]),placeholderData:me})}var hr=`countersign.language`,gr={},_r,j=o(`en`);async function ei(e){gr=e===`es`&&_r?(await _r()).default:{},document.documentElement.lang=e,j.set(e)}function ti(e){return _r=e,ei((i.get(hr)??navigator.languages.find(e=>/^e[ns]\b/.test(e)))?.startsWith(`es`)?`es`:`en`)}function ni(e){return i.set(hr,e),ei(e)}function M(e,t={}){return(gr[e]??e).replace(/{(\w+)}/g,(e,n)=>t[n]?.toLocaleString(j.get())??e)}function ri(e,t,n){return M(e===1?t:n,{count:e})}var N=class extends String{__apiType;value;__meta__;constructor(e,t){super(e),this.value=e,this.__meta__=t}toString(){return this.value}};new N(`
    fragment Person on User {
  id
  name
  email
  externalId
  locale
  isActive
  isOutsider
  role {
    key
    name
  }
  memberships {
    relation
    signsForUnit
    unit {
      id
      name
    }
  }
}
    `,{fragmentName:`Person`}),new N(`
    fragment ListedUnit on Unit {
  id
  name
  share
  endsOn
  members(first: 4) {
    totalCount
    nodes {
      name
    }
  }
}
    `,{fragmentName:`ListedUnit`}),new N(`
    fragment Level on Permission {
  level
  resource {
    key
  }
}
    `,{fragmentName:`Level`}),new N(`
    fragment RosterResult on ImportRosterPayload {
  applied
  created
  updated
  unchanged
  unitsCreated
  unitsUpdated
  shareSum
  organizationShareSum
  invitations
  addressNotices
  completedRequests
  unreadColumns
  columns {
    heading
    field
    example
  }
  changeCount
  changes {
    line
    name
    field
    unit
    before
    after
  }
  warnings {
    line
    column
    message
  }
  preview {
    line
    name
    email
    role
    unit
    relation
    signsForUnit
    share
    endsOn
  }
  problems {
    line
    column
    message
  }
}
    `,{fragmentName:`RosterResult`}),new N(`
    fragment ListedToken on AccessToken {
  id
  label
  tier
  createdAt
  expiresAt
  lastUsedAt
  isCurrent
  issuedBy {
    name
  }
}
    `,{fragmentName:`ListedToken`}),new N(`
    fragment ListedWebhook on Webhook {
  id
  url
  eventTypes
  isEnabled
  createdBy {
    name
  }
}
    `,{fragmentName:`ListedWebhook`}),new N(`
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
    `,{fragmentName:`Page`}),new N(`
    fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}
    `,{fragmentName:`VoteState`}),new N(`
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
    `,{fragmentName:`ThumbnailFile`}),new N(`
    fragment Tally on Tally {
  heads
  units
  share
}
    `,{fragmentName:`Tally`}),new N(`
    fragment Result on QuestionResult {
  outcome
  for {
    ...Tally
  }
  against {
    ...Tally
  }
  abstain {
    ...Tally
  }
  entitled {
    ...Tally
  }
}
    fragment Tally on Tally {
  heads
  units
  share
}`,{fragmentName:`Result`}),new N(`
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
  results {
    ...Result
  }
}
    fragment Tally on Tally {
  heads
  units
  share
}
fragment Result on QuestionResult {
  outcome
  for {
    ...Tally
  }
  against {
    ...Tally
  }
  abstain {
    ...Tally
  }
  entitled {
    ...Tally
  }
}`,{fragmentName:`Progress`}),new N(`
    fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}
    `,{fragmentName:`Request`}),new N(`
    fragment SignerNames on SignerConnection {
  totalCount
  nodes {
    user {
      id
      name
      role {
        key
      }
    }
  }
}
    `,{fragmentName:`SignerNames`}),new N(`
    fragment SigningCard on Document {
  id
  title
  viewerCan
  currentVersion {
    createdAt
    ...VoteState
    file {
      ...ThumbnailFile
    }
    signingProgress {
      ...Progress
    }
    signingRequest {
      ...Request
      signed: signers(state: SIGNED, first: 8) {
        ...SignerNames
      }
      pending: signers(state: PENDING, first: 8) {
        ...SignerNames
      }
      waiting: signers(state: WAITING, first: 4) {
        ...SignerNames
      }
      declined: signers(state: DECLINED, first: 4) {
        ...SignerNames
      }
    }
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
  results {
    ...Result
  }
}
fragment SignerNames on SignerConnection {
  totalCount
  nodes {
    user {
      id
      name
      role {
        key
      }
    }
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}
fragment Tally on Tally {
  heads
  units
  share
}
fragment Result on QuestionResult {
  outcome
  for {
    ...Tally
  }
  against {
    ...Tally
  }
  abstain {
    ...Tally
  }
  entitled {
    ...Tally
  }
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`,{fragmentName:`SigningCard`}),new N(`
    fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  ...VoteState
  expiresOn
  file {
    ...ThumbnailFile
  }
}
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`,{fragmentName:`ListedVersion`}),new N(`
    fragment ListedDocument on Document {
  id
  title
  type
  category
  status
  tags
  updatedAt
  isOnLegalHold
  legalHoldReason
  subject {
    name
  }
  supersededBy {
    id
  }
  currentVersion {
    ...ListedVersion
  }
  draft {
    ...ListedVersion
  }
}
    fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  ...VoteState
  expiresOn
  file {
    ...ThumbnailFile
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`,{fragmentName:`ListedDocument`}),new N(`
    fragment SearchMatch on SearchMatch {
  place
  page
  excerpt {
    text
    isMatch
  }
}
    `,{fragmentName:`SearchMatch`}),new N(`
    fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}`,{fragmentName:`StoredFile`}),new N(`
    fragment Version on DocumentVersion {
  id
  number
  status
  ...VoteState
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`,{fragmentName:`Version`}),new N(`
    fragment FullDocument on Document {
  id
  title
  description
  type
  category
  status
  tags
  isPublic
  viewerCan
  createdAt
  updatedAt
  deletedAt
  registeredAt
  erasesOn
  isOnLegalHold
  legalHoldReason
  requiredRole {
    key
    name
  }
  subject {
    id
    name
  }
  unit {
    id
    name
  }
  createdBy {
    name
  }
  owner {
    name
  }
  keptUntil
  consent {
    givenAt
    wording
    matchesWording
  }
  supersededBy {
    id
  }
  currentVersion {
    ...Version
    isExpired
    viewerSignature {
      id
    }
    signingRequest {
      method
      deadline
      viewerSigner {
        state
      }
      viewerVoices {
        isOpen
        proxy {
          id
        }
      }
    }
  }
  draft {
    ...Version
  }
  versions(first: 100) {
    nodes {
      id
      number
      status
    }
  }
  newest: versions(first: 1) {
    nodes {
      ...Version
    }
  }
}
    fragment Version on DocumentVersion {
  id
  number
  status
  ...VoteState
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`,{fragmentName:`FullDocument`}),new N(`
    fragment Attachment on Attachment {
  id
  caption
  createdAt
  deletedAt
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`,{fragmentName:`Attachment`}),new N(`
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}
    `,{fragmentName:`Limits`}),new N(`
    fragment TypeRules on DocumentTypeRules {
  type
  reminderDays
  reminderNote
  consentText
  retentionDays
  fileLimits {
    ...Limits
  }
}
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}`,{fragmentName:`TypeRules`}),new N(`
    fragment CopyState on File {
  isReadableCopyPending
  readableCopy {
    url
  }
}
    `,{fragmentName:`CopyState`}),new N(`
    fragment LinkToken on AccessTokenPayload {
  secret
  accessToken {
    id
    needsEmailCode
    signingLink {
      versionId
    }
  }
}
    `,{fragmentName:`LinkToken`}),new N(`
    fragment ListedProxy on Proxy {
  id
  grantor {
    id
    name
  }
  holder {
    id
    name
  }
  versionId
  validUntil
  revokedAt
  appointedAt
  enteredBy {
    id
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}
    `,{fragmentName:`ListedProxy`}),new N(`
    fragment Grant on Grant {
  id
  canView
  canDownload
  canEdit
  expiresAt
  user {
    id
    name
  }
  unit {
    id
    name
  }
  role {
    key
    name
  }
  grantedBy {
    name
  }
}
    `,{fragmentName:`Grant`}),new N(`
    fragment Explanation on AccessExplanation {
  allowed
  rule
  reason
}
    `,{fragmentName:`Explanation`}),new N(`
    fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  proxy {
    holder {
      name
    }
  }
  viewerCanDispute
}
    `,{fragmentName:`SignatureOrigin`}),new N(`
    fragment Choice on Vote {
  question
  choice
}
    `,{fragmentName:`Choice`}),new N(`
    fragment OwnSignature on Signature {
  ...SignatureOrigin
  signerName
  scan {
    id
  }
  type
  data
  hash
  values {
    name
    value
  }
  votes {
    ...Choice
  }
}
    fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  proxy {
    holder {
      name
    }
  }
  viewerCanDispute
}
fragment Choice on Vote {
  question
  choice
}`,{fragmentName:`OwnSignature`}),new N(`
    fragment SignerChange on SignerChange {
  kind
  changedAt
  user {
    name
  }
  unit {
    name
  }
  changedBy {
    name
  }
}
    `,{fragmentName:`SignerChange`}),new N(`
    fragment Majority on Majority {
  of
  among
  numerator
  denominator
  mustExceed
}
    `,{fragmentName:`Majority`}),new N(`
    fragment Question on Question {
  number
  text
  majorities {
    ...Majority
  }
}
    fragment Majority on Majority {
  of
  among
  numerator
  denominator
  mustExceed
}`,{fragmentName:`Question`}),new N(`
    fragment Exclusion on Exclusion {
  unit {
    id
    name
  }
  reason
}
    `,{fragmentName:`Exclusion`}),new N(`
    fragment Voice on Voice {
  user {
    id
    name
  }
  proxy {
    id
  }
  isOpen
  unitNames
  party
  signature {
    id
    dispute {
      disputedAt
    }
    votes {
      ...Choice
    }
  }
}
    fragment Choice on Vote {
  question
  choice
}`,{fragmentName:`Voice`}),new N(`
    fragment NamedField on Field {
  name
  label
  type
  party
}
    `,{fragmentName:`NamedField`}),new N(`
    fragment FullField on Field {
  ...NamedField
  isRequired
  choices
  presetValue
  onlyIf
  areas {
    page
    x
    y
    width
    height
  }
}
    fragment NamedField on Field {
  name
  label
  type
  party
}`,{fragmentName:`FullField`}),new N(`
    fragment VersionToSign on DocumentVersion {
  id
  number
  status
  signingStatus
  signingProgress {
    results {
      ...Result
    }
  }
  signedAt
  isExpired
  file {
    ...StoredFile
  }
  document {
    id
    title
    description
    type
    viewerCan
    deletedAt
    subject {
      id
    }
  }
  viewerSignature {
    ...OwnSignature
  }
  signingRequest {
    method
    consentText
    deadline
    requestedBy {
      name
    }
    changes {
      ...SignerChange
    }
    message
    hasCopyRecipients
    requireVerifiedIdentity
    sharesSignedCopy
    countBy
    allowsProxies
    questions {
      ...Question
    }
    excluded {
      ...Exclusion
    }
    viewerVoices {
      ...Voice
    }
    fields {
      ...FullField
    }
    filledFields {
      name
      value
      drawing
    }
    viewerSigner {
      party
      state
      isBlocked
      signingUrl
      openedAt
    }
  }
}
    fragment NamedField on Field {
  name
  label
  type
  party
}
fragment FullField on Field {
  ...NamedField
  isRequired
  choices
  presetValue
  onlyIf
  areas {
    page
    x
    y
    width
    height
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment Voice on Voice {
  user {
    id
    name
  }
  proxy {
    id
  }
  isOpen
  unitNames
  party
  signature {
    id
    dispute {
      disputedAt
    }
    votes {
      ...Choice
    }
  }
}
fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  proxy {
    holder {
      name
    }
  }
  viewerCanDispute
}
fragment OwnSignature on Signature {
  ...SignatureOrigin
  signerName
  scan {
    id
  }
  type
  data
  hash
  values {
    name
    value
  }
  votes {
    ...Choice
  }
}
fragment SignerChange on SignerChange {
  kind
  changedAt
  user {
    name
  }
  unit {
    name
  }
  changedBy {
    name
  }
}
fragment Majority on Majority {
  of
  among
  numerator
  denominator
  mustExceed
}
fragment Question on Question {
  number
  text
  majorities {
    ...Majority
  }
}
fragment Tally on Tally {
  heads
  units
  share
}
fragment Result on QuestionResult {
  outcome
  for {
    ...Tally
  }
  against {
    ...Tally
  }
  abstain {
    ...Tally
  }
  entitled {
    ...Tally
  }
}
fragment Choice on Vote {
  question
  choice
}
fragment Exclusion on Exclusion {
  unit {
    id
    name
  }
  reason
}`,{fragmentName:`VersionToSign`}),new N(`
    fragment ListedLink on SigningLink {
  id
  kind
  createdAt
  expiresAt
  createdBy {
    name
  }
}
    `,{fragmentName:`ListedLink`}),new N(`
    fragment SignerTrail on Signer {
  state
  sentAt
  openedAt
  user {
    id
    name
    email
    isOutsider
  }
  mail {
    state
    error
  }
  links {
    ...ListedLink
  }
}
    fragment ListedLink on SigningLink {
  id
  kind
  createdAt
  expiresAt
  createdBy {
    name
  }
}`,{fragmentName:`SignerTrail`}),new N(`
    fragment SigningVersion on DocumentVersion {
  id
  number
  status
  signingStatus
  signedAt
  revocationReason
  isExpired
  file {
    ...StoredFile
  }
  signingProgress {
    ...Progress
  }
  signingRequest {
    ...Request
    consentText
    requestedAt
    requestedBy {
      name
    }
    requireVerifiedIdentity
    message
    copyTo
    changes {
      ...SignerChange
    }
    signedFile {
      id
    }
    areasWereDropped
    allowsProxies
    closedAt
    questions {
      ...Question
    }
    excluded {
      ...Exclusion
    }
    fields {
      ...NamedField
    }
    groups {
      step
      party
      user {
        id
        name
      }
      unit {
        id
        name
      }
      role {
        key
        name
      }
    }
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
  results {
    ...Result
  }
}
fragment NamedField on Field {
  name
  label
  type
  party
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}
fragment SignerChange on SignerChange {
  kind
  changedAt
  user {
    name
  }
  unit {
    name
  }
  changedBy {
    name
  }
}
fragment Majority on Majority {
  of
  among
  numerator
  denominator
  mustExceed
}
fragment Question on Question {
  number
  text
  majorities {
    ...Majority
  }
}
fragment Tally on Tally {
  heads
  units
  share
}
fragment Result on QuestionResult {
  outcome
  for {
    ...Tally
  }
  against {
    ...Tally
  }
  abstain {
    ...Tally
  }
  entitled {
    ...Tally
  }
}
fragment Exclusion on Exclusion {
  unit {
    id
    name
  }
  reason
}`,{fragmentName:`SigningVersion`}),new N(`
    fragment ListedSignature on Signature {
  ...SignatureOrigin
  signerName
  method
  authentication
  tokenIssuedBy {
    name
  }
  type
  values {
    name
    value
  }
  votes {
    ...Choice
  }
  units {
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}
    fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  proxy {
    holder {
      name
    }
  }
  viewerCanDispute
}
fragment Choice on Vote {
  question
  choice
}`,{fragmentName:`ListedSignature`}),new N(`
    fragment FullTemplate on Template {
  id
  name
  documentType
  category
  parties
  consentText
  publicUrl
  publicLimit
  publicUnit {
    id
    name
  }
  publicSigners {
    id
    name
  }
  publicBatch {
    id
    total
  }
  file {
    ...StoredFile
  }
  fields {
    ...FullField
  }
}
    fragment NamedField on Field {
  name
  label
  type
  party
}
fragment FullField on Field {
  ...NamedField
  isRequired
  choices
  presetValue
  onlyIf
  areas {
    page
    x
    y
    width
    height
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`,{fragmentName:`FullTemplate`}),new N(`
    fragment BatchCounts on Batch {
  id
  total
  created
  signed
  failed
  isFinished
}
    `,{fragmentName:`BatchCounts`}),new N(`
    fragment ListedBatch on Batch {
  ...BatchCounts
  name
  isPublic
  createdAt
  sentBy {
    name
  }
}
    fragment BatchCounts on Batch {
  id
  total
  created
  signed
  failed
  isFinished
}`,{fragmentName:`ListedBatch`}),new N(`
    fragment Sending on SendTemplatePayload {
  count
  ignoredColumns
  batch {
    id
  }
  problems {
    line
    column
    message
  }
  preview {
    line
    title
    signers {
      party
      name
      email
    }
    values {
      name
      value
    }
  }
}
    `,{fragmentName:`Sending`});var ii=new N(`
    query People($search: String, $role: String, $includeOutsiders: Boolean!, $after: String) {
  users(
    search: $search
    role: $role
    includeOutsiders: $includeOutsiders
    after: $after
  ) {
    pageInfo {
      ...Page
    }
    nodes {
      ...Person
    }
  }
}
    fragment Person on User {
  id
  name
  email
  externalId
  locale
  isActive
  isOutsider
  role {
    key
    name
  }
  memberships {
    relation
    signsForUnit
    unit {
      id
      name
    }
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),ai=new N(`
    query SharedAddresses {
  sharedAddresses {
    email
    users {
      ...Person
    }
  }
}
    fragment Person on User {
  id
  name
  email
  externalId
  locale
  isActive
  isOutsider
  role {
    key
    name
  }
  memberships {
    relation
    signsForUnit
    unit {
      id
      name
    }
  }
}`),oi=new N(`
    query Units($search: String, $after: String) {
  units(search: $search, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...ListedUnit
    }
  }
}
    fragment ListedUnit on Unit {
  id
  name
  share
  endsOn
  members(first: 4) {
    totalCount
    nodes {
      name
    }
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),si=new N(`
    query UnitMembers($unitId: ID!, $after: String) {
  users(unitId: $unitId, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...Person
    }
  }
}
    fragment Person on User {
  id
  name
  email
  externalId
  locale
  isActive
  isOutsider
  role {
    key
    name
  }
  memberships {
    relation
    signsForUnit
    unit {
      id
      name
    }
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),ci=new N(`
    query UserLevels($id: ID!) {
  node(id: $id) {
    ... on User {
      permissions {
        ...Level
      }
    }
  }
}
    fragment Level on Permission {
  level
  resource {
    key
  }
}`),li=new N(`
    query Matrix {
  resources {
    key
    label
  }
  roles {
    key
    name
    rank
    defaults {
      ...Level
    }
  }
}
    fragment Level on Permission {
  level
  resource {
    key
  }
}`),ui=new N(`
    query PeopleLevels($search: String, $after: String) {
  users(search: $search, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      name
      isActive
      role {
        name
      }
      permissions {
        ...Level
      }
    }
  }
}
    fragment Level on Permission {
  level
  resource {
    key
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),di=new N(`
    mutation CreateUser($input: CreateUserInput!) {
  createUser(input: $input) {
    warnings
  }
}
    `),fi=new N(`
    mutation UpdateUser($input: UpdateUserInput!) {
  updateUser(input: $input) {
    warnings
  }
}
    `),pi=new N(`
    mutation CreateUnit($input: CreateUnitInput!) {
  createUnit(input: $input) {
    unit {
      id
    }
  }
}
    `),mi=new N(`
    mutation UpdateUnit($input: UpdateUnitInput!) {
  updateUnit(input: $input) {
    unit {
      id
    }
  }
}
    `),hi=new N(`
    mutation SetMembership($unitId: ID!, $userId: ID!, $relation: UnitRelation, $signsForUnit: Boolean) {
  setUnitMembership(
    unitId: $unitId
    userId: $userId
    relation: $relation
    signsForUnit: $signsForUnit
  ) {
    unit {
      id
    }
  }
}
    `),gi=new N(`
    mutation SetPermissions($userId: ID!, $permissions: [PermissionInput!]!) {
  setPermissions(userId: $userId, permissions: $permissions) {
    user {
      id
    }
  }
}
    `),_i=new N(`
    mutation SetRole($input: SetRoleInput!) {
  setRole(input: $input) {
    role {
      key
    }
  }
}
    `),ea=new N(`
    mutation SetResource($key: String!, $label: String!) {
  setResource(key: $key, label: $label) {
    resource {
      key
    }
  }
}
    `),ta=new N(`
    mutation ApplyRoleDefaults($overwrite: Boolean!) {
  applyRoleDefaults(input: {overwrite: $overwrite}) {
    changed
  }
}
    `),na=new N(`
    mutation ImportRoster($uploadId: ID!, $dryRun: Boolean!, $columns: [RosterColumnInput!]!) {
  importRoster(uploadId: $uploadId, dryRun: $dryRun, columns: $columns) {
    ...RosterResult
  }
}
    fragment RosterResult on ImportRosterPayload {
  applied
  created
  updated
  unchanged
  unitsCreated
  unitsUpdated
  shareSum
  organizationShareSum
  invitations
  addressNotices
  completedRequests
  unreadColumns
  columns {
    heading
    field
    example
  }
  changeCount
  changes {
    line
    name
    field
    unit
    before
    after
  }
  warnings {
    line
    column
    message
  }
  preview {
    line
    name
    email
    role
    unit
    relation
    signsForUnit
    share
    endsOn
  }
  problems {
    line
    column
    message
  }
}`),ra=new N(`
    query Tokens($userId: ID) {
  accessTokens(userId: $userId) {
    ...ListedToken
  }
}
    fragment ListedToken on AccessToken {
  id
  label
  tier
  createdAt
  expiresAt
  lastUsedAt
  isCurrent
  issuedBy {
    name
  }
}`),ia=new N(`
    query IssuedCredentials($id: ID!) {
  node(id: $id) {
    ... on User {
      name
    }
  }
  issuedCredentials(userId: $id) {
    tokens {
      ...ListedToken
      user {
        name
      }
    }
    webhooks {
      ...ListedWebhook
    }
  }
}
    fragment ListedToken on AccessToken {
  id
  label
  tier
  createdAt
  expiresAt
  lastUsedAt
  isCurrent
  issuedBy {
    name
  }
}
fragment ListedWebhook on Webhook {
  id
  url
  eventTypes
  isEnabled
  createdBy {
    name
  }
}`),aa=new N(`
    query Settings {
  organization {
    name
    timeZone
    locale
    allowSelfSignUp
    verifierKey
    evidenceLimits {
      ...Limits
    }
  }
}
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}`),oa=new N(`
    query Branding {
  organization {
    embedOrigins
    branding {
      color
      readableColor
      logoUrl
      replyTo
    }
  }
}
    `),sa=new N(`
    query Holds($after: String) {
  events(filter: {types: ["legal_hold.placed"]}, first: 100, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      document {
        ...ListedDocument
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  ...VoteState
  expiresOn
  file {
    ...ThumbnailFile
  }
}
fragment ListedDocument on Document {
  id
  title
  type
  category
  status
  tags
  updatedAt
  isOnLegalHold
  legalHoldReason
  subject {
    name
  }
  supersededBy {
    id
  }
  currentVersion {
    ...ListedVersion
  }
  draft {
    ...ListedVersion
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`),ca=new N(`
    query Webhooks {
  webhooks {
    ...ListedWebhook
  }
}
    fragment ListedWebhook on Webhook {
  id
  url
  eventTypes
  isEnabled
  createdBy {
    name
  }
}`),la=new N(`
    query Deliveries($state: DeliveryState, $after: String) {
  deliveries(state: $state, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      recipient
      eventType
      state
      attempts
      lastError
      createdAt
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),ua=new N(`
    mutation CreateToken($input: CreateAccessTokenInput!) {
  createAccessToken(input: $input) {
    secret
  }
}
    `),da=new N(`
    mutation UpdateOrganization($input: UpdateOrganizationInput!) {
  updateOrganization(input: $input) {
    organization {
      id
    }
  }
}
    `),fa=new N(`
    mutation UpdateRules($input: UpdateDocumentTypeRulesInput!) {
  updateDocumentTypeRules(input: $input) {
    organization {
      id
    }
  }
}
    `),pa=new N(`
    mutation RunLifecycle {
  runLifecycle {
    remindersSent
    expired
    deleted
    deletionsFailed
  }
}
    `),ma=new N(`
    mutation CreateWebhook($url: String!, $eventTypes: [String!]!) {
  createWebhook(url: $url, eventTypes: $eventTypes) {
    secret
  }
}
    `),ha=new N(`
    mutation UpdateWebhook($id: ID!, $url: String!, $eventTypes: [String!]!, $isEnabled: Boolean!) {
  updateWebhook(
    id: $id
    url: $url
    eventTypes: $eventTypes
    isEnabled: $isEnabled
  ) {
    webhook {
      id
    }
  }
}
    `),ga=new N(`
    mutation RotateWebhookSecret($id: ID!) {
  rotateWebhookSecret(id: $id) {
    secret
  }
}
    `),_a=new N(`
    mutation TestWebhook($id: ID!) {
  testWebhook(id: $id) {
    delivery {
      id
    }
  }
}
    `),eo=new N(`
    mutation DeleteWebhook($id: ID!) {
  deleteWebhook(id: $id) {
    deletedId
  }
}
    `),to=new N(`
    mutation RetryDelivery($id: ID!) {
  retryDelivery(id: $id) {
    delivery {
      id
    }
  }
}
    `),no=new N(`
    query Identities($id: ID!) {
  node(id: $id) {
    ... on User {
      identities {
        issuer
        subject
        linkedAt
      }
    }
  }
}
    `),ro=new N(`
    mutation UnlinkIdentity($userId: ID!, $issuer: String!) {
  unlinkIdentity(userId: $userId, issuer: $issuer) {
    user {
      id
    }
  }
}
    `),io=new N(`
    query MailPause {
  mailPause {
    since
    reason
    nextAttemptAt
    waiting
  }
}
    `),ao=new N(`
    mutation RetryMail($includeFailed: Boolean!) {
  retryMail(includeFailed: $includeFailed) {
    retried
  }
}
    `),oo=new N(`
    query ProviderProblems($id: ID!) {
  version(id: $id) {
    signingRequest {
      providerProblems {
        kind
        user {
          name
        }
        found
        seenAt
        resolvedAt
      }
    }
  }
}
    `),so=new N(`
    query ProviderCopy($id: ID!) {
  document(id: $id) {
    hasProviderCopy
  }
}
    `),co=new N(`
    query EventCursor {
  eventCursor
}
    `),lo=new N(`
    subscription Changes($after: String!) {
  events(after: $after) {
    cursor
  }
}
    `),uo=new N(`
    subscription ProgressChanged($versionId: ID!) {
  signingProgress(versionId: $versionId) {
    ...Progress
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
  results {
    ...Result
  }
}
fragment Tally on Tally {
  heads
  units
  share
}
fragment Result on QuestionResult {
  outcome
  for {
    ...Tally
  }
  against {
    ...Tally
  }
  abstain {
    ...Tally
  }
  entitled {
    ...Tally
  }
}`),fo=new N(`
    query Events($filter: EventFilter, $after: String) {
  events(filter: $filter, first: 50, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      type
      occurredAt
      versionId
      documentId
      data
      actor {
        name
      }
      tokenIssuedBy {
        name
      }
      document {
        title
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),po=new N(`
    query EventTypes {
  eventTypes
}
    `),mo=new N(`
    query Totals {
  dashboard {
    documents
    pendingSigning
    pastDeadline
    expiringIn30Days
    expired
  }
}
    `),ho=new N(`
    query Signings {
  collecting: documents(filter: {signingStatus: PENDING_SIGNING}, first: 8) {
    nodes {
      ...SigningCard
    }
  }
  completed: documents(filter: {signingStatus: SIGNED}, first: 4) {
    nodes {
      ...SigningCard
    }
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
  results {
    ...Result
  }
}
fragment SignerNames on SignerConnection {
  totalCount
  nodes {
    user {
      id
      name
      role {
        key
      }
    }
  }
}
fragment SigningCard on Document {
  id
  title
  viewerCan
  currentVersion {
    createdAt
    ...VoteState
    file {
      ...ThumbnailFile
    }
    signingProgress {
      ...Progress
    }
    signingRequest {
      ...Request
      signed: signers(state: SIGNED, first: 8) {
        ...SignerNames
      }
      pending: signers(state: PENDING, first: 8) {
        ...SignerNames
      }
      waiting: signers(state: WAITING, first: 4) {
        ...SignerNames
      }
      declined: signers(state: DECLINED, first: 4) {
        ...SignerNames
      }
    }
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}
fragment Tally on Tally {
  heads
  units
  share
}
fragment Result on QuestionResult {
  outcome
  for {
    ...Tally
  }
  against {
    ...Tally
  }
  abstain {
    ...Tally
  }
  entitled {
    ...Tally
  }
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`),go=new N(`
    query Expiring($by: Date!) {
  documents(filter: {expiresBy: $by}, first: 100) {
    nodes {
      id
      title
      subject {
        name
      }
      unit {
        name
      }
      supersededBy {
        id
      }
      currentVersion {
        expiresOn
      }
    }
  }
}
    `),_o=new N(`
    query Documents($filter: DocumentFilter, $after: String) {
  documents(filter: $filter, first: 24, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...ListedDocument
      searchMatches {
        ...SearchMatch
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  ...VoteState
  expiresOn
  file {
    ...ThumbnailFile
  }
}
fragment ListedDocument on Document {
  id
  title
  type
  category
  status
  tags
  updatedAt
  isOnLegalHold
  legalHoldReason
  subject {
    name
  }
  supersededBy {
    id
  }
  currentVersion {
    ...ListedVersion
  }
  draft {
    ...ListedVersion
  }
}
fragment SearchMatch on SearchMatch {
  place
  page
  excerpt {
    text
    isMatch
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`),es=new N(`
    query Document($id: ID!) {
  document(id: $id) {
    ...FullDocument
  }
}
    fragment Version on DocumentVersion {
  id
  number
  status
  ...VoteState
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment FullDocument on Document {
  id
  title
  description
  type
  category
  status
  tags
  isPublic
  viewerCan
  createdAt
  updatedAt
  deletedAt
  registeredAt
  erasesOn
  isOnLegalHold
  legalHoldReason
  requiredRole {
    key
    name
  }
  subject {
    id
    name
  }
  unit {
    id
    name
  }
  createdBy {
    name
  }
  owner {
    name
  }
  keptUntil
  consent {
    givenAt
    wording
    matchesWording
  }
  supersededBy {
    id
  }
  currentVersion {
    ...Version
    isExpired
    viewerSignature {
      id
    }
    signingRequest {
      method
      deadline
      viewerSigner {
        state
      }
      viewerVoices {
        isOpen
        proxy {
          id
        }
      }
    }
  }
  draft {
    ...Version
  }
  versions(first: 100) {
    nodes {
      id
      number
      status
    }
  }
  newest: versions(first: 1) {
    nodes {
      ...Version
    }
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`),ts=new N(`
    query Versions($id: ID!, $after: String) {
  document(id: $id) {
    versions(after: $after) {
      pageInfo {
        ...Page
      }
      nodes {
        ...Version
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment Version on DocumentVersion {
  id
  number
  status
  ...VoteState
  changeSummary
  createdAt
  issuedAt
  expiresOn
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`),ns=new N(`
    mutation CreateDocument($input: CreateDocumentInput!) {
  createDocument(input: $input) {
    document {
      id
    }
  }
}
    `),rs=new N(`
    mutation UpdateDocument($input: UpdateDocumentInput!) {
  updateDocument(input: $input) {
    document {
      id
    }
  }
}
    `),is=new N(`
    mutation DeleteDocument($id: ID!) {
  deleteDocument(id: $id) {
    warnings
  }
}
    `),as=new N(`
    mutation TransferDocument($id: ID!, $userId: ID!) {
  transferDocument(id: $id, userId: $userId) {
    document {
      viewerCan
    }
  }
}
    `),os=new N(`
    mutation SetRegistered($documentId: ID!, $registered: Boolean!) {
  setRegistered(documentId: $documentId, registered: $registered) {
    document {
      id
    }
  }
}
    `),ss=new N(`
    mutation SetLegalHold($documentId: ID!, $held: Boolean!, $reason: String!) {
  setLegalHold(documentId: $documentId, held: $held, reason: $reason) {
    document {
      id
    }
  }
}
    `),cs=new N(`
    mutation CreateVersion($input: CreateVersionInput!) {
  createVersion(input: $input) {
    version {
      id
    }
  }
}
    `),ls=new N(`
    mutation UpdateDraft($input: UpdateDraftInput!) {
  updateDraft(input: $input) {
    version {
      id
    }
  }
}
    `),us=new N(`
    mutation DiscardDraft($versionId: ID!) {
  discardDraft(versionId: $versionId) {
    deletedId
  }
}
    `),ds=new N(`
    mutation IssueVersion($versionId: ID!, $repeat: Boolean!) {
  issueVersion(versionId: $versionId, repeatSigningRequest: $repeat) {
    version {
      id
    }
  }
}
    `),fs=new N(`
    query Evidence($versionId: ID!, $includeDeleted: Boolean!) {
  version(id: $versionId) {
    attachments(includeDeleted: $includeDeleted) {
      ...Attachment
    }
  }
}
    fragment Attachment on Attachment {
  id
  caption
  createdAt
  deletedAt
  uploadedBy {
    name
  }
  file {
    ...StoredFile
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`),ps=new N(`
    mutation AddAttachment($input: AddAttachmentInput!) {
  addAttachment(input: $input) {
    attachment {
      id
    }
  }
}
    `),ms=new N(`
    mutation UpdateAttachment($input: UpdateAttachmentInput!) {
  updateAttachment(input: $input) {
    attachment {
      id
    }
  }
}
    `),hs=new N(`
    mutation DeleteAttachment($id: ID!) {
  deleteAttachment(id: $id) {
    attachment {
      id
    }
  }
}
    `),gs=new N(`
    mutation RestoreAttachment($id: ID!) {
  restoreAttachment(id: $id) {
    attachment {
      id
    }
  }
}
    `),_s=new N(`
    query SuggestedFields($id: ID!) {
  node(id: $id) {
    ... on File {
      suggestedFields {
        ...FullField
      }
    }
  }
}
    fragment NamedField on Field {
  name
  label
  type
  party
}
fragment FullField on Field {
  ...NamedField
  isRequired
  choices
  presetValue
  onlyIf
  areas {
    page
    x
    y
    width
    height
  }
}`),ec=new N(`
    query SignedCopy($id: ID!) {
  version(id: $id) {
    signedCopy {
      url
    }
  }
}
    `),tc=new N(`
    query OwnSignedCopy($id: ID!) {
  version(id: $id) {
    viewerSignature {
      signedCopy {
        url
      }
    }
  }
}
    `),nc=new N(`
    query Rules {
  organization {
    evidenceLimits {
      ...Limits
    }
    documentTypeRules {
      ...TypeRules
    }
  }
}
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}
fragment TypeRules on DocumentTypeRules {
  type
  reminderDays
  reminderNote
  consentText
  retentionDays
  fileLimits {
    ...Limits
  }
}`),rc=new N(`
    query FileLink($id: ID!) {
  node(id: $id) {
    ... on File {
      download {
        url
      }
    }
  }
}
    `),ic=new N(`
    query VersionFileLink($id: ID!) {
  version(id: $id) {
    file {
      download {
        url
      }
    }
  }
}
    `),ac=new N(`
    query ReadableCopy($id: ID!) {
  node(id: $id) {
    ...CopyState
  }
}
    fragment CopyState on File {
  isReadableCopyPending
  readableCopy {
    url
  }
}`),oc=new N(`
    query VersionReadableCopy($id: ID!) {
  version(id: $id) {
    file {
      ...CopyState
    }
  }
}
    fragment CopyState on File {
  isReadableCopyPending
  readableCopy {
    url
  }
}`),sc=new N(`
    query FileThumbnail($id: ID!) {
  node(id: $id) {
    ... on File {
      thumbnail {
        url
      }
    }
  }
}
    `),cc=new N(`
    mutation CreateUpload($input: CreateUploadInput!) {
  createUpload(input: $input) {
    uploadId
    url
    pdfUrl
  }
}
    `),lc=new N(`
    query LinkViewer {
  viewer {
    id
    name
    email
  }
  authentication
  organization {
    id
    name
    timeZone
    embedOrigins
    branding {
      logoUrl
      readableColor
    }
  }
  signingLink {
    kind
    returnUrl
  }
}
    `),uc=new N(`
    mutation OpenSigningLink($code: String!) {
  openSigningLink(code: $code, isOnScreen: false) {
    ...LinkToken
  }
}
    fragment LinkToken on AccessTokenPayload {
  secret
  accessToken {
    id
    needsEmailCode
    signingLink {
      versionId
    }
  }
}`),dc=new N(`
    mutation RenewSigningLink($code: String!) {
  renewSigningLink(code: $code)
}
    `),fc=new N(`
    mutation RequestEmailCode {
  requestEmailCode {
    expiresIn
  }
}
    `),pc=new N(`
    mutation ConfirmEmailCode($code: String!) {
  confirmEmailCode(code: $code) {
    ...LinkToken
  }
}
    fragment LinkToken on AccessTokenPayload {
  secret
  accessToken {
    id
    needsEmailCode
    signingLink {
      versionId
    }
  }
}`),mc=new N(`
    query PublicTemplate($code: String!) {
  publicTemplate(code: $code) {
    name
    organizationName
    isFull
    branding {
      logoUrl
      readableColor
    }
  }
}
    `),hc=new N(`
    mutation RequestTemplateCode($code: String!, $email: String!, $locale: String) {
  requestTemplateCode(code: $code, email: $email, locale: $locale) {
    expiresIn
  }
}
    `),gc=new N(`
    mutation OpenTemplate($input: OpenTemplateInput!) {
  openTemplate(input: $input) {
    ...LinkToken
  }
}
    fragment LinkToken on AccessTokenPayload {
  secret
  accessToken {
    id
    needsEmailCode
    signingLink {
      versionId
    }
  }
}`),_c=new N(`
    query OwnDocuments($subjectId: ID!, $after: String) {
  documents(filter: {subjectId: $subjectId}, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      title
      type
      status
      erasesOn
      isOnLegalHold
      viewerCan
      registeredAt
      unit {
        name
      }
      supersededBy {
        id
      }
      currentVersion {
        createdAt
        expiresOn
        file {
          ...StoredFile
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}`),el=new N(`
    query OwnExpiring($subjectId: ID!, $by: Date!) {
  documents(filter: {subjectId: $subjectId, expiresBy: $by}, first: 10) {
    nodes {
      id
      title
      type
      supersededBy {
        id
      }
      currentVersion {
        expiresOn
      }
    }
  }
}
    `),tl=new N(`
    query UnitsOfUser($id: ID!) {
  node(id: $id) {
    ... on User {
      memberships {
        relation
        unit {
          id
          name
        }
      }
    }
  }
}
    `),nl=new N(`
    query Authentication {
  authentication
}
    `),rl=new N(`
    query Roles {
  roles {
    key
    name
    rank
  }
}
    `),il=new N(`
    query FindParties($search: String, $users: Boolean!, $units: Boolean!, $includeOutsiders: Boolean!) {
  users(search: $search, includeOutsiders: $includeOutsiders, first: 6) @include(if: $users) {
    nodes {
      id
      name
      email
      isActive
    }
  }
  units(search: $search, first: 4) @include(if: $units) {
    nodes {
      id
      name
    }
  }
}
    `),al=new N(`
    query OwnProxies {
  proxies {
    ...ListedProxy
    version {
      document {
        title
      }
    }
  }
}
    fragment ListedProxy on Proxy {
  id
  grantor {
    id
    name
  }
  holder {
    id
    name
  }
  versionId
  validUntil
  revokedAt
  appointedAt
  enteredBy {
    id
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}`),ol=new N(`
    query VersionProxies($versionId: ID!) {
  proxies(versionId: $versionId) {
    ...ListedProxy
  }
}
    fragment ListedProxy on Proxy {
  id
  grantor {
    id
    name
  }
  holder {
    id
    name
  }
  versionId
  validUntil
  revokedAt
  appointedAt
  enteredBy {
    id
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}`),sl=new N(`
    query ProxyCandidates($search: String!) {
  proxyCandidates(search: $search) {
    id
    name
    email
  }
}
    `),cl=new N(`
    query VoiceProofs($id: ID!, $certificate: Boolean!) {
  version(id: $id) {
    signingRequest {
      viewerVoices {
        signature {
          id
          certificate @include(if: $certificate) {
            url
          }
          receipt @skip(if: $certificate) {
            url
          }
        }
      }
    }
  }
}
    `),ll=new N(`
    query MaxProxies {
  organization {
    maxProxies
  }
}
    `),ul=new N(`
    mutation AppointProxy($input: AppointProxyInput!) {
  appointProxy(input: $input) {
    proxy {
      id
    }
  }
}
    `),dl=new N(`
    mutation RevokeProxy($id: ID!) {
  revokeProxy(id: $id) {
    proxy {
      id
    }
  }
}
    `),fl=new N(`
    query Session {
  viewer {
    id
    name
    email
    role {
      key
      name
    }
    memberships {
      relation
      unit {
        id
        name
        endsOn
      }
    }
    permissions {
      level
      resource {
        key
      }
    }
  }
  organization {
    id
    name
    timeZone
    isDemo
    keepSignedYears
  }
  server {
    canSendMail
    hasSigningProvider
    canConvertOfficeFiles
    canReadScans
  }
}
    `),pl=new N(`
    query SignInOptions {
  server {
    canSendMail
    identityProviderUrl
  }
}
    `),ml=new N(`
    mutation RequestSignInLink($email: String!) {
  requestSignInLink(email: $email) {
    expiresIn
  }
}
    `),hl=new N(`
    mutation SignIn($code: String!) {
  signIn(code: $code) {
    secret
    accessToken {
      id
    }
  }
}
    `),gl=new N(`
    mutation RevokeToken($id: ID!) {
  revokeAccessToken(id: $id) {
    deletedId
  }
}
    `),_l=new N(`
    mutation ConfirmAddressChange($code: String!) {
  confirmAddressChange(code: $code) {
    email
  }
}
    `),eu=new N(`
    query Grants($id: ID!) {
  document(id: $id) {
    grants {
      ...Grant
    }
  }
}
    fragment Grant on Grant {
  id
  canView
  canDownload
  canEdit
  expiresAt
  user {
    id
    name
  }
  unit {
    id
    name
  }
  role {
    key
    name
  }
  grantedBy {
    name
  }
}`),tu=new N(`
    query ExplainAccess($documentId: ID!, $userId: ID) {
  view: explainAccess(documentId: $documentId, userId: $userId, action: VIEW) {
    ...Explanation
  }
  download: explainAccess(
    documentId: $documentId
    userId: $userId
    action: DOWNLOAD
  ) {
    ...Explanation
  }
  edit: explainAccess(documentId: $documentId, userId: $userId, action: EDIT) {
    ...Explanation
  }
  manage: explainAccess(documentId: $documentId, userId: $userId, action: MANAGE) {
    ...Explanation
  }
}
    fragment Explanation on AccessExplanation {
  allowed
  rule
  reason
}`),nu=new N(`
    mutation GrantAccess($input: GrantAccessInput!) {
  grantAccess(input: $input) {
    grant {
      id
    }
  }
}
    `),ru=new N(`
    mutation RevokeAccess($grantId: ID!) {
  revokeAccess(grantId: $grantId) {
    deletedId
  }
}
    `),iu=new N(`
    query PendingSignatures($after: String) {
  pendingSignatures(after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      id
      createdAt
      file {
        ...ThumbnailFile
      }
      document {
        title
      }
      ...VoteState
      signingRequest {
        viewerVoices {
          isOpen
          proxy {
            id
          }
          user {
            name
          }
        }
        deadline
        requestedBy {
          name
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`),au=new N(`
    query OwnSignatures($signerId: ID!, $after: String) {
  signatures(filter: {signerId: $signerId}, first: 10, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...SignatureOrigin
      version {
        id
        number
        createdAt
        ...VoteState
        file {
          ...ThumbnailFile
        }
        document {
          title
          deletedAt
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  proxy {
    holder {
      name
    }
  }
  viewerCanDispute
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`),ou=new N(`
    query OwnSignaturesOnDocument($documentId: ID!, $signerId: ID!) {
  signatures(filter: {documentId: $documentId, signerId: $signerId}, first: 10) {
    nodes {
      ...SignatureOrigin
      version {
        number
      }
    }
  }
}
    fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  proxy {
    holder {
      name
    }
  }
  viewerCanDispute
}`),su=new N(`
    query Signing($id: ID!) {
  version(id: $id) {
    ...VersionToSign
  }
}
    fragment NamedField on Field {
  name
  label
  type
  party
}
fragment FullField on Field {
  ...NamedField
  isRequired
  choices
  presetValue
  onlyIf
  areas {
    page
    x
    y
    width
    height
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment Voice on Voice {
  user {
    id
    name
  }
  proxy {
    id
  }
  isOpen
  unitNames
  party
  signature {
    id
    dispute {
      disputedAt
    }
    votes {
      ...Choice
    }
  }
}
fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  proxy {
    holder {
      name
    }
  }
  viewerCanDispute
}
fragment OwnSignature on Signature {
  ...SignatureOrigin
  signerName
  scan {
    id
  }
  type
  data
  hash
  values {
    name
    value
  }
  votes {
    ...Choice
  }
}
fragment VersionToSign on DocumentVersion {
  id
  number
  status
  signingStatus
  signingProgress {
    results {
      ...Result
    }
  }
  signedAt
  isExpired
  file {
    ...StoredFile
  }
  document {
    id
    title
    description
    type
    viewerCan
    deletedAt
    subject {
      id
    }
  }
  viewerSignature {
    ...OwnSignature
  }
  signingRequest {
    method
    consentText
    deadline
    requestedBy {
      name
    }
    changes {
      ...SignerChange
    }
    message
    hasCopyRecipients
    requireVerifiedIdentity
    sharesSignedCopy
    countBy
    allowsProxies
    questions {
      ...Question
    }
    excluded {
      ...Exclusion
    }
    viewerVoices {
      ...Voice
    }
    fields {
      ...FullField
    }
    filledFields {
      name
      value
      drawing
    }
    viewerSigner {
      party
      state
      isBlocked
      signingUrl
      openedAt
    }
  }
}
fragment SignerChange on SignerChange {
  kind
  changedAt
  user {
    name
  }
  unit {
    name
  }
  changedBy {
    name
  }
}
fragment Majority on Majority {
  of
  among
  numerator
  denominator
  mustExceed
}
fragment Question on Question {
  number
  text
  majorities {
    ...Majority
  }
}
fragment Tally on Tally {
  heads
  units
  share
}
fragment Result on QuestionResult {
  outcome
  for {
    ...Tally
  }
  against {
    ...Tally
  }
  abstain {
    ...Tally
  }
  entitled {
    ...Tally
  }
}
fragment Choice on Vote {
  question
  choice
}
fragment Exclusion on Exclusion {
  unit {
    id
    name
  }
  reason
}`),cu=new N(`
    query SignatureReceipt($id: ID!) {
  node(id: $id) {
    ... on Signature {
      receipt {
        url
      }
    }
  }
}
    `),lu=new N(`
    query SignatureCertificate($id: ID!) {
  node(id: $id) {
    ... on Signature {
      certificate {
        url
      }
    }
  }
}
    `),uu=new N(`
    query OwnReceipt($id: ID!) {
  version(id: $id) {
    viewerSignature {
      receipt {
        url
      }
    }
  }
}
    `),du=new N(`
    query OwnCertificate($id: ID!) {
  version(id: $id) {
    viewerSignature {
      certificate {
        url
      }
    }
  }
}
    `),fu=new N(`
    mutation MarkOpened($versionId: ID!) {
  markOpened(versionId: $versionId) {
    __typename
  }
}
    `),pu=new N(`
    mutation SignDocument($input: SignDocumentInput!) {
  signDocument(input: $input) {
    signature {
      id
      votes {
        ...Choice
      }
    }
  }
}
    fragment Choice on Vote {
  question
  choice
}`),mu=new N(`
    mutation DeclineToSign($versionId: ID!, $reason: String) {
  declineToSign(versionId: $versionId, reason: $reason) {
    version {
      id
    }
  }
}
    `),hu=new N(`
    mutation DisputeSignature($signatureId: ID!, $reason: String!) {
  disputeSignature(signatureId: $signatureId, reason: $reason) {
    signature {
      id
    }
  }
}
    `),gu=new N(`
    mutation CreateSigningLink($input: CreateSigningLinkInput!) {
  createSigningLink(input: $input) {
    url
    signingLink {
      expiresAt
    }
  }
}
    `),_u=new N(`
    mutation RevokeSigningLink($id: ID!) {
  revokeSigningLink(id: $id) {
    deletedId
  }
}
    `),ed=new N(`
    query SigningState($id: ID!) {
  version(id: $id) {
    ...SigningVersion
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
  results {
    ...Result
  }
}
fragment NamedField on Field {
  name
  label
  type
  party
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}
fragment SignerChange on SignerChange {
  kind
  changedAt
  user {
    name
  }
  unit {
    name
  }
  changedBy {
    name
  }
}
fragment SigningVersion on DocumentVersion {
  id
  number
  status
  signingStatus
  signedAt
  revocationReason
  isExpired
  file {
    ...StoredFile
  }
  signingProgress {
    ...Progress
  }
  signingRequest {
    ...Request
    consentText
    requestedAt
    requestedBy {
      name
    }
    requireVerifiedIdentity
    message
    copyTo
    changes {
      ...SignerChange
    }
    signedFile {
      id
    }
    areasWereDropped
    allowsProxies
    closedAt
    questions {
      ...Question
    }
    excluded {
      ...Exclusion
    }
    fields {
      ...NamedField
    }
    groups {
      step
      party
      user {
        id
        name
      }
      unit {
        id
        name
      }
      role {
        key
        name
      }
    }
  }
}
fragment Majority on Majority {
  of
  among
  numerator
  denominator
  mustExceed
}
fragment Question on Question {
  number
  text
  majorities {
    ...Majority
  }
}
fragment Tally on Tally {
  heads
  units
  share
}
fragment Result on QuestionResult {
  outcome
  for {
    ...Tally
  }
  against {
    ...Tally
  }
  abstain {
    ...Tally
  }
  entitled {
    ...Tally
  }
}
fragment Exclusion on Exclusion {
  unit {
    id
    name
  }
  reason
}`),td=new N(`
    query Signers($id: ID!, $state: SignerState, $after: String) {
  version(id: $id) {
    signingRequest {
      signers(state: $state, after: $after) {
        pageInfo {
          ...Page
        }
        nodes {
          ...SignerTrail
          party
          step
          isBlocked
          declineReason
          signature {
            ...ListedSignature
          }
        }
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  proxy {
    holder {
      name
    }
  }
  viewerCanDispute
}
fragment ListedLink on SigningLink {
  id
  kind
  createdAt
  expiresAt
  createdBy {
    name
  }
}
fragment SignerTrail on Signer {
  state
  sentAt
  openedAt
  user {
    id
    name
    email
    isOutsider
  }
  mail {
    state
    error
  }
  links {
    ...ListedLink
  }
}
fragment ListedSignature on Signature {
  ...SignatureOrigin
  signerName
  method
  authentication
  tokenIssuedBy {
    name
  }
  type
  values {
    name
    value
  }
  votes {
    ...Choice
  }
  units {
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}
fragment Choice on Vote {
  question
  choice
}`),nd=new N(`
    query DeclinedSigners($id: ID!) {
  version(id: $id) {
    signingRequest {
      signers(state: DECLINED, first: 100) {
        nodes {
          user {
            id
          }
        }
      }
    }
  }
}
    `),rd=new N(`
    query VersionSignatures($id: ID!, $after: String) {
  signatures(filter: {versionId: $id}, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...ListedSignature
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment SignatureOrigin on Signature {
  id
  signedAt
  signedOn
  recordedBy {
    name
  }
  addressChange {
    changedAt
    changedBy {
      name
    }
    isConfirmed
  }
  dispute {
    disputedAt
    reason
  }
  proxy {
    holder {
      name
    }
  }
  viewerCanDispute
}
fragment ListedSignature on Signature {
  ...SignatureOrigin
  signerName
  method
  authentication
  tokenIssuedBy {
    name
  }
  type
  values {
    name
    value
  }
  votes {
    ...Choice
  }
  units {
    name
  }
  scan {
    id
    name
    download {
      expiresIn
    }
  }
}
fragment Choice on Vote {
  question
  choice
}`),id=new N(`
    query VersionCertificate($id: ID!) {
  version(id: $id) {
    certificate {
      url
    }
  }
}
    `),ad=new N(`
    query SignersExport($id: ID!) {
  version(id: $id) {
    signingRequest {
      export {
        url
      }
    }
  }
}
    `),od=new N(`
    query VerifySignature($id: ID!) {
  node(id: $id) {
    ... on Signature {
      verification {
        isValid
        problems
      }
    }
  }
}
    `),sd=new N(`
    mutation RequestSignatures($input: RequestSignaturesInput!) {
  requestSignatures(input: $input) {
    version {
      id
    }
  }
}
    `),cd=new N(`
    mutation UpdateSigners($versionId: ID!, $add: [SignersInput!]!, $remove: [SignersInput!]!) {
  updateSigners(versionId: $versionId, add: $add, remove: $remove) {
    version {
      id
    }
  }
}
    `),ld=new N(`
    mutation RemindSigners($versionId: ID!) {
  remindSigners(versionId: $versionId) {
    reminded
  }
}
    `),ud=new N(`
    mutation SetSigningDeadline($versionId: ID!, $deadline: Date) {
  setSigningDeadline(versionId: $versionId, deadline: $deadline) {
    version {
      id
    }
  }
}
    `),dd=new N(`
    mutation RecordPaperSignature($input: RecordPaperSignatureInput!) {
  recordPaperSignature(input: $input) {
    signature {
      id
    }
  }
}
    `),fd=new N(`
    mutation RevokeSigning($versionId: ID!, $reason: String!) {
  revokeSigning(versionId: $versionId, reason: $reason) {
    version {
      id
    }
  }
}
    `),pd=new N(`
    query Templates($search: String, $after: String) {
  templates(search: $search, after: $after) {
    nodes {
      id
      name
      documentType
      parties
      publicUrl
      updatedAt
      file {
        ...ThumbnailFile
      }
    }
    pageInfo {
      ...Page
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}`),md=new N(`
    query Template($id: ID!) {
  template(id: $id) {
    ...FullTemplate
  }
}
    fragment NamedField on Field {
  name
  label
  type
  party
}
fragment FullField on Field {
  ...NamedField
  isRequired
  choices
  presetValue
  onlyIf
  areas {
    page
    x
    y
    width
    height
  }
}
fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
fragment StoredFile on File {
  ...ThumbnailFile
  name
  size
  checksum
  pageCount
  download {
    expiresIn
  }
}
fragment FullTemplate on Template {
  id
  name
  documentType
  category
  parties
  consentText
  publicUrl
  publicLimit
  publicUnit {
    id
    name
  }
  publicSigners {
    id
    name
  }
  publicBatch {
    id
    total
  }
  file {
    ...StoredFile
  }
  fields {
    ...FullField
  }
}`),hd=new N(`
    query EmptySheet($id: ID!) {
  template(id: $id) {
    emptySheet {
      url
    }
  }
}
    `),gd=new N(`
    query Batches($templateId: ID, $after: String) {
  batches(templateId: $templateId, after: $after, first: 10) {
    nodes {
      ...ListedBatch
    }
    pageInfo {
      ...Page
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment BatchCounts on Batch {
  id
  total
  created
  signed
  failed
  isFinished
}
fragment ListedBatch on Batch {
  ...BatchCounts
  name
  isPublic
  createdAt
  sentBy {
    name
  }
}`),_d=new N(`
    query Batch($id: ID!) {
  batch(id: $id) {
    ...ListedBatch
    template {
      id
      name
    }
    problems {
      line
      column
      message
    }
  }
}
    fragment BatchCounts on Batch {
  id
  total
  created
  signed
  failed
  isFinished
}
fragment ListedBatch on Batch {
  ...BatchCounts
  name
  isPublic
  createdAt
  sentBy {
    name
  }
}`),ef=new N(`
    query BatchDocuments($id: ID!, $after: String) {
  batch(id: $id) {
    documents(after: $after) {
      nodes {
        id
        title
        currentVersion {
          ...VoteState
        }
      }
      pageInfo {
        ...Page
      }
    }
  }
}
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
fragment VoteState on DocumentVersion {
  signingStatus
  signingProgress {
    results {
      outcome
    }
  }
}`),tf=new N(`
    query BatchLinks($id: ID!) {
  batch(id: $id) {
    export {
      url
    }
    signedCopies {
      url
    }
  }
}
    `),nf=new N(`
    subscription BatchProgress($id: ID!) {
  batchProgress(id: $id) {
    ...BatchCounts
  }
}
    fragment BatchCounts on Batch {
  id
  total
  created
  signed
  failed
  isFinished
}`),rf=new N(`
    mutation CreateTemplate($input: CreateTemplateInput!) {
  createTemplate(input: $input) {
    template {
      id
    }
  }
}
    `),af=new N(`
    mutation CreateTemplateFromRequest($versionId: ID!, $name: String!) {
  createTemplateFromRequest(versionId: $versionId, name: $name) {
    template {
      id
    }
  }
}
    `),of=new N(`
    mutation UpdateTemplate($input: UpdateTemplateInput!) {
  updateTemplate(input: $input) {
    __typename
  }
}
    `),sf=new N(`
    mutation DeleteTemplate($id: ID!) {
  deleteTemplate(id: $id) {
    deletedId
  }
}
    `),cf=new N(`
    mutation SetTemplatePublic($id: ID!, $isPublic: Boolean!) {
  setTemplatePublic(id: $id, isPublic: $isPublic) {
    __typename
  }
}
    `),lf=new N(`
    mutation SendTemplate($input: SendTemplateInput!) {
  sendTemplate(input: $input) {
    ...Sending
  }
}
    fragment Sending on SendTemplatePayload {
  count
  ignoredColumns
  batch {
    id
  }
  problems {
    line
    column
    message
  }
  preview {
    line
    title
    signers {
      party
      name
      email
    }
    values {
      name
      value
    }
  }
}`),uf=new N(`
    mutation CancelBatch($id: ID!) {
  cancelBatch(id: $id) {
    __typename
  }
}
    `),df=new N(`
    query Projector($id: ID!) {
  version(id: $id) {
    id
    number
    document {
      id
      title
      viewerCan
    }
    signingProgress {
      ...Progress
    }
    signingRequest {
      ...Request
      questions {
        ...Question
      }
    }
  }
}
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
  results {
    ...Result
  }
}
fragment Request on SigningRequest {
  method
  deadline
  countBy
  quorum {
    numerator
    denominator
    mustExceed
  }
}
fragment Majority on Majority {
  of
  among
  numerator
  denominator
  mustExceed
}
fragment Question on Question {
  number
  text
  majorities {
    ...Majority
  }
}
fragment Tally on Tally {
  heads
  units
  share
}
fragment Result on QuestionResult {
  outcome
  for {
    ...Tally
  }
  against {
    ...Tally
  }
  abstain {
    ...Tally
  }
  entitled {
    ...Tally
  }
}`),ff=new N(`
    mutation CloseVote($versionId: ID!) {
  closeVote(versionId: $versionId) {
    version {
      id
    }
  }
}
    `),pf=e=>(e.match(/\d+[xX]\d+|[A-Z]?[a-z]+|[A-Z]|\d+/g)??[]).join(`-`).toLowerCase();function mf(e,t,n=[]){if(t==null)throw Error(`[lucide]: iconNode is required when icon name is used`);return{name:pf(e),size:24,node:t,...n.length>0?{aliases:n}:{}}}var hf=e=>{let t=``,n=!1;for(let r of e)r===`-`||r===`_`||r<=` `?n=t.length>0:(t.length===0?t+=r.toLowerCase():t+=n?r.toUpperCase():r,n=!1);return t},gf=e=>{let t=hf(e);return t.charAt(0).toUpperCase()+t.slice(1)},_f=(...e)=>{let t=new Set;for(let n of e)if(typeof n==`string`)for(let e of n.split(/\s+/))e&&t.add(e);return[...t].join(` `)},P={xmlns:`http://www.w3.org/2000/svg`,width:24,height:24,viewBox:`0 0 24 24`,fill:`none`,stroke:`currentColor`,"stroke-width":2,"stroke-linecap":`round`,"stroke-linejoin":`round`};function ep(e){return e!=null}function tp(e,t={}){let n=t.attributeNames??{},r=e=>n[e]??e,i=e.size??e.width??P.width,a=e.size??e.height??P.height,o=e.aliases?.filter(e=>typeof e==`string`&&e.trim()!==``).map(e=>`lucide-${e}`)??[],s=[...e.name?[`lucide-${e.name}`]:[],...o],c=t.className?.split(` `).filter(Boolean)??[],l=t.includeDefaultClasses===!1?_f(...c):_f(`lucide`,...s,...c),u=t.strokeWidth??P[`stroke-width`];if(t.absoluteStrokeWidth){let n=Number(u)*Number(e.size??e.width??P.width)/Number(t.size??t.width??P.width);Number.isFinite(n)&&(u=n)}return[`svg`,{...Object.entries(P).reduce((e,[t,n])=>(e[r(t)]=n,e),{}),...`color`in t&&t.color&&{[r(`stroke`)]:t.color},...`size`in t&&ep(t.size)&&{[r(`width`)]:t.size,[r(`height`)]:t.size},...`width`in t&&ep(t.width)&&{[r(`width`)]:t.width},...`height`in t&&ep(t.height)&&{[r(`height`)]:t.height},[r(`stroke-width`)]:u,...l&&{[r(`class`)]:l},[r(`viewBox`)]:`0 0 ${i} ${a}`,...t.hasA11yProp===!1?{[r(`aria-hidden`)]:`true`}:{},...`attributes`in t&&t.attributes},e.node.map(e=>{let[n,i,a]=e,o=t.nonScalingStroke?{[r(`vector-effect`)]:`non-scaling-stroke`,...i}:i;return a?[n,o,a]:[n,o]})]}function np(e,t={}){return tp(e,{...t,attributeNames:{...t.attributeNames,class:`className`,"stroke-width":`strokeWidth`,"stroke-linecap":`strokeLinecap`,"stroke-linejoin":`strokeLinejoin`,"vector-effect":`vectorEffect`}})}var rp=e=>{if(typeof e!=`object`||!e)return!1;for(let t in e)if(Object.prototype.hasOwnProperty.call(e,t)&&(t.startsWith(`aria-`)||t===`role`||t===`title`)&&e[t]!=null)return!0;return!1},ip=f.createContext({}),ap=()=>f.useContext(ip),op=f.forwardRef(({color:e,size:t,width:n,height:r,strokeWidth:i,absoluteStrokeWidth:a,nonScalingStroke:o,className:s=``,children:c,iconNode:l=[],icon:u={node:l,aliases:[],size:24},...d},p)=>{let{size:m=24,strokeWidth:h=2,absoluteStrokeWidth:g=!1,nonScalingStroke:_=!1,color:v=`currentColor`,className:y=``}=ap()??{},b=rp(d),[x,S,C=[]]=np(u,{color:e??v,width:n??t??m,height:r??t??m,strokeWidth:i??h,absoluteStrokeWidth:a??g,nonScalingStroke:o??_,className:_f(y,s),hasA11yProp:b,attributes:d});return f.createElement(x,{ref:p,...S},[...C.map(([e,t])=>f.createElement(e,t)),...Array.isArray(c)?c:[c]])});function F(e,t=[],n=[]){let r=typeof e==`string`?mf(e,t,n):e,i=f.forwardRef(({className:e,...t},n)=>f.createElement(op,{ref:n,icon:r,className:e,...t}));return r.name&&(i.displayName=gf(r.name)),i}var sp={name:`arrow-down`,size:24,node:[[`path`,{d:`M12 5v14`,key:`s699le`}],[`path`,{d:`m19 12-7 7-7-7`,key:`1idqje`}]]};sp.node;var cp=F(sp),lp={name:`arrow-left`,size:24,node:[[`path`,{d:`m12 19-7-7 7-7`,key:`1l729n`}],[`path`,{d:`M19 12H5`,key:`x3x0zl`}]]};lp.node;var up=F(lp),dp={name:`arrow-right`,size:24,node:[[`path`,{d:`M5 12h14`,key:`1ays0h`}],[`path`,{d:`m12 5 7 7-7 7`,key:`xquz4c`}]]};dp.node;var fp=F(dp),pp={name:`badge-check`,size:24,node:[[`path`,{d:`M3.85 8.62a4 4 0 0 1 4.78-4.77 4 4 0 0 1 6.74 0 4 4 0 0 1 4.78 4.78 4 4 0 0 1 0 6.74 4 4 0 0 1-4.77 4.78 4 4 0 0 1-6.75 0 4 4 0 0 1-4.78-4.77 4 4 0 0 1 0-6.76`,key:`18242g`}],[`path`,{d:`m16 9-5.5 5.5L8 12`,key:`xofnsj`}]],aliases:[`verified`]};pp.node;var mp=F(pp),hp={name:`calendar-clock`,size:24,node:[[`path`,{d:`M16 2v3`,key:`otl347`}],[`path`,{d:`M17 15.5v1.7l1 .625`,key:`100ewj`}],[`path`,{d:`M21 8.936V5a2 2 0 0 0-2-2H5a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h3.935`,key:`bb81qd`}],[`path`,{d:`M3 9h9.873`,key:`7y8bi6`}],[`path`,{d:`M8 2v3`,key:`1ioesn`}],[`circle`,{cx:`17`,cy:`17`,r:`5`,key:`1op1d2`}]]};hp.node;var gp=F(hp),_p={name:`check`,size:24,node:[[`path`,{d:`M20 6 9 17l-5-5`,key:`1gmf2c`}]]};_p.node;var em=F(_p),tm={name:`circle-check`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`path`,{d:`m16 9-5.5 5.5L8 12`,key:`xofnsj`}]],aliases:[`check-circle-2`]};tm.node;var nm=F(tm),rm={name:`circle-exclamation-point`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`line`,{x1:`12`,x2:`12`,y1:`8`,y2:`12`,key:`1pkeuh`}],[`line`,{x1:`12`,x2:`12.01`,y1:`16`,y2:`16`,key:`4dfq90`}]],aliases:[`alert-circle`,`circle-alert`]};rm.node;var im=F(rm),am={name:`download`,size:24,node:[[`path`,{d:`M12 15V3`,key:`m9g1x1`}],[`path`,{d:`M21 15v4a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2v-4`,key:`ih7n3h`}],[`path`,{d:`m7 10 5 5 5-5`,key:`brsn70`}]]};am.node;var om=F(am),sm={name:`eraser`,size:24,node:[[`path`,{d:`M21 21H8a2 2 0 0 1-1.42-.587l-3.994-3.999a2 2 0 0 1 0-2.828l10-10a2 2 0 0 1 2.829 0l5.999 6a2 2 0 0 1 0 2.828L12.834 21`,key:`g5wo59`}],[`path`,{d:`m5.082 11.09 8.828 8.828`,key:`1wx5vj`}]]};sm.node;var cm=F(sm),lm={name:`external-link`,size:24,node:[[`path`,{d:`M15 3h6v6`,key:`1q9fwt`}],[`path`,{d:`M10 14 21 3`,key:`gplh6r`}],[`path`,{d:`M18 13v6a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V8a2 2 0 0 1 2-2h6`,key:`a6xqqp`}]]};lm.node;var um=F(lm),dm={name:`file-badge`,size:24,node:[[`path`,{d:`M13 22h5a2 2 0 0 0 2-2V8a2.4 2.4 0 0 0-.706-1.706l-3.588-3.588A2.4 2.4 0 0 0 14 2H6a2 2 0 0 0-2 2v3.3`,key:`cvl1xm`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`m7.69 16.479 1.29 4.88a.5.5 0 0 1-.698.591l-1.843-.849a1 1 0 0 0-.879.001l-1.846.85a.5.5 0 0 1-.692-.593l1.29-4.88`,key:`1ff7gj`}],[`circle`,{cx:`6`,cy:`14`,r:`3`,key:`a1xfv6`}]],aliases:[`file-badge-2`]};dm.node;var fm=F(dm),pm={name:`file-check`,size:24,node:[[`path`,{d:`M6 22a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.704.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2z`,key:`1oefj6`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`m9 15 2 2 4-4`,key:`1grp1n`}]]};pm.node;var mm=F(pm),hm={name:`file-clock`,size:24,node:[[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`M14.5 22H18a2 2 0 0 0 2-2V8a2.4 2.4 0 0 0-.706-1.706l-3.588-3.588A2.4 2.4 0 0 0 14 2H6a2 2 0 0 0-2 2v4.512`,key:`10j71e`}],[`path`,{d:`M7 15.5v1.7l1 .625`,key:`cwgthf`}],[`circle`,{cx:`7`,cy:`17`,r:`5`,key:`1gmidx`}]]};hm.node;var gm=F(hm),_m={name:`file-lock`,size:24,node:[[`path`,{d:`M4 9.8V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.706.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2h-3`,key:`1432pc`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`M9 17v-2a2 2 0 0 0-4 0v2`,key:`168m41`}],[`rect`,{width:`8`,height:`5`,x:`3`,y:`17`,rx:`1`,key:`o8vfew`}]],aliases:[`file-lock-2`]};_m.node;var eh=F(_m),th={name:`file-text`,size:24,node:[[`path`,{d:`M6 22a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.704.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2z`,key:`1oefj6`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`M10 9H8`,key:`b1mrlr`}],[`path`,{d:`M16 13H8`,key:`t4e002`}],[`path`,{d:`M16 17H8`,key:`z1uh3a`}]]};th.node;var nh=F(th),rh={name:`flag`,size:24,node:[[`path`,{d:`M4 22V4a1 1 0 0 1 .4-.8A6 6 0 0 1 8 2c3 0 5 2 7.333 2q2 0 3.067-.8A1 1 0 0 1 20 4v10a1 1 0 0 1-.4.8A6 6 0 0 1 16 16c-3 0-5-2-8-2a6 6 0 0 0-4 1.528`,key:`1jaruq`}]]};rh.node;var ih=F(rh),ah={name:`info`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`path`,{d:`M12 16v-4`,key:`1dtifu`}],[`path`,{d:`M12 8h.01`,key:`e9boi3`}]]};ah.node;var oh=F(ah),sh={name:`loader-circle`,size:24,node:[[`path`,{d:`M21 12a9 9 0 1 1-6.219-8.56`,key:`13zald`}]],aliases:[`loader-2`]};sh.node;var ch=F(sh),lh={name:`pen-line`,size:24,node:[[`path`,{d:`M13 21h8`,key:`1jsn5i`}],[`path`,{d:`M21.174 6.812a1 1 0 0 0-3.986-3.987L3.842 16.174a2 2 0 0 0-.5.83l-1.321 4.352a.5.5 0 0 0 .623.622l4.353-1.32a2 2 0 0 0 .83-.497z`,key:`1a8usu`}]],aliases:[`edit-3`]};lh.node;var uh=F(lh),dh={name:`receipt-text`,size:24,node:[[`path`,{d:`M13 16H8`,key:`wsln4y`}],[`path`,{d:`M14 8H8`,key:`1l3xfs`}],[`path`,{d:`M16 12H8`,key:`1fr5h0`}],[`path`,{d:`M4 3a1 1 0 0 1 1-1 1.3 1.3 0 0 1 .7.2l.933.6a1.3 1.3 0 0 0 1.4 0l.934-.6a1.3 1.3 0 0 1 1.4 0l.933.6a1.3 1.3 0 0 0 1.4 0l.933-.6a1.3 1.3 0 0 1 1.4 0l.934.6a1.3 1.3 0 0 0 1.4 0l.933-.6A1.3 1.3 0 0 1 19 2a1 1 0 0 1 1 1v18a1 1 0 0 1-1 1 1.3 1.3 0 0 1-.7-.2l-.933-.6a1.3 1.3 0 0 0-1.4 0l-.934.6a1.3 1.3 0 0 1-1.4 0l-.933-.6a1.3 1.3 0 0 0-1.4 0l-.933.6a1.3 1.3 0 0 1-1.4 0l-.934-.6a1.3 1.3 0 0 0-1.4 0l-.933.6a1.3 1.3 0 0 1-.7.2 1 1 0 0 1-1-1z`,key:`ycz6yz`}]]};dh.node;var fh=F(dh),ph={name:`search`,size:24,node:[[`path`,{d:`m21 21-4.34-4.34`,key:`14j7rj`}],[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}]]};ph.node;var mh=F(ph),hh={name:`triangle-exclamation-point`,size:24,node:[[`path`,{d:`m21.73 18-8-14a2 2 0 0 0-3.48 0l-8 14A2 2 0 0 0 4 21h16a2 2 0 0 0 1.73-3`,key:`wmoenq`}],[`path`,{d:`M12 9v4`,key:`juzpu7`}],[`path`,{d:`M12 17h.01`,key:`p32p05`}]],aliases:[`alert-triangle`,`triangle-alert`]};hh.node;var gh=F(hh),_h={name:`vote`,size:24,node:[[`path`,{d:`m9 12 2 2 4-4`,key:`dzmm74`}],[`path`,{d:`M5 7c0-1.1.9-2 2-2h10a2 2 0 0 1 2 2v12H5z`,key:`1fhqo7`}],[`path`,{d:`M22 19H2`,key:`nuriw5`}]]};_h.node;var eg=F(_h),tg={name:`x`,size:24,node:[[`path`,{d:`M18 6 6 18`,key:`1bl5f8`}],[`path`,{d:`m6 6 12 12`,key:`d8bk6v`}]]};tg.node;var ng=F(tg),rg={name:`zoom-in`,size:24,node:[[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}],[`line`,{x1:`21`,x2:`16.65`,y1:`21`,y2:`16.65`,key:`13gj7c`}],[`line`,{x1:`11`,x2:`11`,y1:`8`,y2:`14`,key:`1vmskp`}],[`line`,{x1:`8`,x2:`14`,y1:`11`,y2:`11`,key:`durymu`}]]};rg.node;var ig=F(rg),ag={name:`zoom-out`,size:24,node:[[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}],[`line`,{x1:`21`,x2:`16.65`,y1:`21`,y2:`16.65`,key:`13gj7c`}],[`line`,{x1:`8`,x2:`14`,y1:`11`,y2:`11`,key:`durymu`}]]};ag.node;var og=F(ag),sg=864e5,cg=1024,lg=2**20,I=()=>navigator.languages.find(e=>e.startsWith(j.get()))??j.get();function L(e){let t=e.includes(`T`)?void 0:`UTC`;return new Date(e).toLocaleDateString(I(),{dateStyle:`medium`,timeZone:t})}var R=e=>new Date(e).toLocaleString(I(),{dateStyle:`medium`,timeStyle:`short`}),z=e=>e.toLocaleString(I(),{maximumFractionDigits:6}),ug=e=>(Math.floor(e*10+1e-6)/1e3).toLocaleString(I(),{style:`percent`,maximumFractionDigits:1});function dg(e){let t=e<lg,n=t?`KB`:`MB`,r=t?Math.max(e/cg,.1):e/lg;return`${r.toLocaleString(I(),{maximumFractionDigits:+(r<10)})} ${n}`}var fg=e=>new Intl.RelativeTimeFormat(I(),{numeric:Math.abs(e)<2?`auto`:`always`}).format(e,`day`),pg=(e,t)=>Math.round((Date.parse(t)-Date.parse(e))/sg),mg=(e,t)=>new Date(Date.parse(e)+t*sg).toISOString().slice(0,10),hg=e=>e?new Date(`${e}T23:59:59`).toISOString():void 0,B=(...e)=>e.filter(Boolean).join(` · `),gg={LEGAL:`Legal`,ASSEMBLY:`Assembly`,FINANCIAL:`Financial`,OPERATIONAL:`Operational`,COMMUNICATION:`Communication`},_g={GENERAL:`General`,PASSPORT:`Passport`,VISA:`Visa`,POWER_OF_ATTORNEY:`Power of attorney`,MEDICAL_RECORD:`Medical record`,FORM:`Form`},e_={UNSIGNED:`Unsigned`,PENDING_SIGNING:`Collecting signatures`,SIGNED:`Signed, or turnout reached`,REVOKED:`Revoked`,EXPIRED:`Expired`},t_={DRAFT:`Draft`,ISSUED:`Issued`,SUPERSEDED:`Superseded`},n_={OCCUPANT:`Occupant`,COORDINATOR:`Coordinator`},r_={EDIT:`Edit`,VIEW:`View`,BLOCK:`Block`},i_={FULL:`Full access`,READ:`Read only`,BROWSE:`Own profile only`,SIGN:`One document to sign`},a_=[`Administrator`,`Coordinator`,`Member`,`Guest`,`Dashboard`,`Documents`,`Publishing`,`Personal documents`,`Signatures`,`Evidence`,`People`,`Audit trail`,`Administration`];function o_(e){let t=a_.find(t=>t===e);return t?M(t):e}var s_=e=>Object.entries(e).map(([e,t])=>({value:e,label:M(t)})),c_=f.createContext(null);function V(){let e=f.use(c_);if(!e)throw Error(`useViewer needs a token`);return{viewer:e.viewer,today:new Intl.DateTimeFormat(`sv`,{timeZone:e.organization.timeZone}).format()}}var l_={neutral:oh,info:oh,success:nm,warning:gh,danger:im};function H({tone:e=`info`,icon:t=l_[e],title:n,action:r,children:i}){return h.jsxs(`div`,{className:`banner ${e}`,role:e===`danger`?`alert`:`status`,children:[h.jsx(t,{}),h.jsxs(`div`,{className:`banner-text`,children:[n&&h.jsx(`strong`,{children:n}),i]}),r&&h.jsx(`div`,{className:`actions`,children:r})]})}function U({tone:e=`neutral`,icon:t,children:n}){return h.jsxs(`span`,{className:`badge ${e}`,children:[t&&h.jsx(t,{}),n]})}var u_=3,d_={PENDING_SIGNING:`info`,SIGNED:`success`,REVOKED:`neutral`,EXPIRED:`danger`},f_={DRAFT:`warning`,ISSUED:`success`,SUPERSEDED:`neutral`},p_={OPEN:`Voting is open`,PASSED:`Vote closed`,FAILED:`Vote closed`,NO_QUORUM:`Vote closed without a quorum`,CALLED_OFF:`Vote called off`};function m_({version:{signingStatus:e,signingProgress:t}}){if(e===`UNSIGNED`)return null;let n=t.results[0]?.outcome;return n&&e!==`REVOKED`?h.jsx(U,{tone:n===`OPEN`?`info`:`neutral`,icon:eg,children:M(p_[n])}):h.jsx(U,{tone:d_[e],children:M(e===`SIGNED`?`Signed`:e_[e])})}function h_({status:e}){return h.jsx(U,{tone:f_[e],children:M(t_[e])})}function g_({expiresOn:e}){let{today:t}=V(),n=e?pg(t,e):1/0;if(n>30)return null;let r=fg(n);return h.jsx(U,{tone:n<0?`danger`:`warning`,icon:gp,children:M(n<0?`Expired {when}`:`Expires {when}`,{when:r})})}function __({deadline:e,isVote:t}){let{today:n}=V();if(!e)return null;let r=pg(n,e),i=L(e),a=t?`Vote by {date}`:`Sign by {date}`;return h.jsx(U,{tone:r<0?`danger`:r<=u_?`warning`:`neutral`,icon:gp,children:M(r<0?`Closed on {date}`:a,{date:i})})}var e1={OFFLINE:`The server could not be reached. Check your connection and try again.`,UNAUTHENTICATED:`Your session has ended. Sign in again.`,FORBIDDEN:`You are not allowed to do this.`,NOT_FOUND:`This does not exist, or you may not see it.`,INVALID_INPUT:`Something that was entered is not valid.`,CONFLICT:`This has changed in the meantime, or already exists.`,LOCKED:`This version is locked. Create a new version instead.`,INVALID_TRANSITION:`The signing status does not allow this.`,DEADLINE_PASSED:`The deadline has passed.`,CONSENT_MISSING:`Consent is needed first.`,UPLOAD_FAILED:`The file did not arrive. Try again.`,FILE_TOO_LARGE:`The file is too large.`,UNSUPPORTED_FILE_TYPE:`This type of file is not accepted here.`,LEGAL_HOLD:`The document is on legal hold.`,LIMIT_EXCEEDED:`This passes a limit of the server.`,RATE_LIMITED:`Too many attempts. Wait a little and try again.`,UNAVAILABLE:`The server is not available. Try again in a moment.`,INTERNAL:`Something went wrong on the server.`,PERSISTED_QUERY_NOT_FOUND:`Something went wrong on the server.`};function W(e){if(e instanceof u)return e.message;if(!(e instanceof s))return M(`Something went wrong. Reload the page and try again.`);let t=e.message.replaceAll("`",``);return t?j.get()===`en`?t:`${M(e1[e.code])} (${t})`:M(e1[e.code])}function G({error:e,action:t}){return h.jsx(H,{tone:`danger`,action:t,children:W(e)})}var t1={success:4e3,danger:1e4},K=o([]),n1=0;function r1(e,t=`success`){n1+=1;let n=n1;K.set([...K.get(),{id:n,text:e,tone:t}].slice(-3)),setTimeout(()=>K.set(K.get().filter(e=>e.id!==n)),t1[t])}function i1(){return h.jsx(`div`,{className:`toasts`,"aria-live":`polite`,children:l(K).map(({id:e,text:t,tone:n})=>h.jsxs(`p`,{className:`toast ${n}`,children:[n===`danger`?h.jsx(im,{}):h.jsx(nm,{}),t]},e))})}function q({label:e,icon:t,variant:n,iconOnly:r,isBusy:i,...a}){let o=i?ch:t;return h.jsxs(`button`,{type:`button`,className:`button ${n??(r?`ghost`:`secondary`)} ${r?`icon-only`:``}`,"aria-disabled":i||void 0,...r&&{"aria-label":e,title:e},...a,children:[o&&h.jsx(o,{className:i?`spin`:void 0}),!r&&e]})}function a1({action:e,successMessage:t,...n}){let[r,i]=f.useState(!1);return h.jsx(q,{...n,isBusy:r,onClick:async function(){if(!r){i(!0);try{await e(),t&&r1(t)}catch(e){r1(W(e),`danger`)}finally{i(!1)}}}})}var o1=class{#e;constructor(e){this.#e=new FormData(e)}text(e){return String(this.#e.get(e)??``).trim()}optional(e){return this.text(e)||null}has(e){return this.#e.has(e)}all(e){return this.#e.getAll(e).map(String)}commaSeparated(e){return this.text(e).split(`,`).map(e=>e.trim()).filter(Boolean)}},s1=f.createContext({isBusy:!1});function c1({onSubmit:e,successMessage:t,children:n}){let[r,i]=f.useState({isBusy:!1}),a=f.useRef(null);return f.useEffect(()=>{a.current?.scrollIntoView({block:`nearest`})},[r.error]),h.jsxs(`form`,{className:`stack`,onSubmit:async function(n){if(n.preventDefault(),n.stopPropagation(),r.isBusy)return;let a=n.currentTarget;i({isBusy:!0});try{await e(new o1(a)),i({isBusy:!1}),t&&r1(t)}catch(e){let t=e instanceof s?e.field:void 0,n=t?a.querySelector(`.field > [name="${CSS.escape(t)}"]`):null;n?.closest(`details`)?.setAttribute(`open`,``),n?.focus(),i({isBusy:!1,error:e,isShownAtField:n!==null})}},children:[r.error!==void 0&&!r.isShownAtField&&h.jsx(`div`,{ref:a,className:`form-error`,children:h.jsx(G,{error:r.error})}),h.jsx(s1,{value:r,children:n})]})}function l1(e){return h.jsx(q,{type:`submit`,variant:`primary`,isBusy:f.use(s1).isBusy,...e})}var u1=e(n(),1),d1=f.createContext(()=>void 0);function f1({children:e,...t}){let[n,r]=f.useState(!1);return h.jsxs(h.Fragment,{children:[h.jsx(q,{...t,"aria-haspopup":`dialog`,onClick:()=>r(!0)}),n&&h.jsx(d1,{value:()=>r(!1),children:e})]})}function p1({title:e,description:t,children:n}){let r=f.use(d1),i=f.useId(),a=f.useRef(null);return f.useLayoutEffect(()=>{let e=a.current;return e?.showModal(),()=>e?.close()},[]),u1.createPortal(h.jsxs(`dialog`,{ref:a,"aria-labelledby":i,onClose:function(e){e.target===a.current&&r()},children:[h.jsxs(`div`,{className:`dialog-title`,children:[h.jsx(`h2`,{id:i,children:e}),t&&h.jsx(`p`,{className:`muted`,children:t})]}),h.jsx(`div`,{className:`stack`,children:n}),h.jsx(`div`,{className:`dialog-close`,children:h.jsx(q,{iconOnly:!0,icon:ng,label:M(`Close`),onClick:r})})]}),document.body)}function m1({submitLabel:e,isDestructive:t,staysOpen:n,onSubmit:r,successMessage:i,children:a,...o}){let s=f.use(d1);return h.jsx(p1,{...o,children:h.jsxs(c1,{successMessage:i,onSubmit:async function(e){await r(e),n||s()},children:[a,h.jsxs(`div`,{className:`dialog-actions`,children:[h.jsx(q,{label:M(`Cancel`),onClick:s}),h.jsx(l1,{label:e,variant:t?`danger`:`primary`})]})]})})}async function h1(e,t){if(t){let{version:e}=await A(ic,{id:t});return e?.file.download}let{node:n}=await A(rc,{id:e});return n&&`download`in n?n.download:null}function J({link:e,...t}){return h.jsx(a1,{icon:om,...t,action:async function(){let{url:t}=a(await e()),n=document.createElement(`a`);n.href=lr(t),n.download=``,n.click()}})}function g1({file:e,iconOnly:t}){if(!e.download)return null;let n=t?M(`Download {name}`,{name:e.name}):M(`Download`);return h.jsx(J,{label:n,iconOnly:t,link:()=>h1(e.id,e.versionId)})}function Y({items:e}){return h.jsx(`dl`,{className:`facts`,children:e.filter(([,e])=>e).map(([e,t],n)=>h.jsxs(`div`,{children:[h.jsx(`dt`,{children:e}),h.jsx(`dd`,{children:t})]},n))})}function _1(){return h.jsx(`div`,{className:`spinner`,role:`progressbar`,"aria-label":M(`Loading`),children:h.jsx(ch,{className:`spin`})})}function e0({query:e,children:n}){let{data:r,error:i,refetch:a}=e;return r!==void 0&&!t(i,`FORBIDDEN`)?n(r):i?h.jsx(G,{error:i,action:h.jsx(a1,{label:M(`Try again`),action:a})}):h.jsx(_1,{})}function t0({query:e,empty:t,children:n}){return h.jsx(e0,{query:e,children:r=>h.jsxs(h.Fragment,{children:[r.length>0?n(r):t,e.hasNextPage&&h.jsx(`div`,{className:`more`,children:h.jsx(a1,{label:M(`Show more`),action:()=>e.fetchNextPage({throwOnError:!0})})})]})})}function X({icon:e,title:t,description:n,actions:r}){return h.jsxs(`div`,{className:`empty`,children:[h.jsx(e,{}),h.jsx(`strong`,{children:t}),n&&h.jsx(`p`,{className:`muted`,children:n}),r]})}function n0(e,t=`Countersign`){f.useEffect(()=>{document.title=`${e} · ${t}`},[e,t])}async function r0(e){let t=isSecureContext?new Uint8Array(await crypto.subtle.digest(`SHA-256`,e)):(await d(async()=>{let{sha256:e}=await import(`./sha2-BBl6gGx8.js`);return{sha256:e}},[])).sha256(e);return Array.from(t,e=>e.toString(16).padStart(2,`0`)).join(``)}function i0({label:e,hint:t,name:n,children:r}){let i=f.useId(),a=function(e){let{error:t}=f.use(s1);if(e&&t instanceof s)return t.field===e?t:void 0}(n),o=a?W(a):t;return h.jsxs(`div`,{className:`field`,children:[h.jsx(`label`,{htmlFor:i,children:e}),r({id:i,name:n,"aria-invalid":a&&!0,"aria-describedby":o&&`${i}-note`}),o&&h.jsx(`p`,{id:`${i}-note`,className:a?`field-error`:`hint`,role:a&&`alert`,children:o})]})}function a0({currentTarget:e}){let t=e.value.replace(/\p{Default_Ignorable_Code_Point}|\u00A0/gu,``);t!==e.value&&(e.value=t)}function Z({label:e,hint:t,name:n,...r}){let i=r.type===`email`?a0:void 0;return h.jsx(i0,{label:e,hint:t,name:n,children:e=>h.jsx(`input`,{...e,onInput:i,...r})})}function o0({label:e,hint:t,name:n,...r}){return h.jsx(i0,{label:e,hint:t,name:n,children:e=>h.jsx(`textarea`,{rows:3,...e,...r})})}function s0({options:e,emptyLabel:t,...n}){return h.jsxs(`select`,{...n,children:[t&&h.jsx(`option`,{value:``,children:t}),e.map(({value:e,label:t})=>h.jsx(`option`,{value:e,children:t},e))]})}function c0({label:e,hint:t,name:n,...r}){return h.jsx(i0,{label:e,hint:t,name:n,children:e=>h.jsx(s0,{...e,...r})})}function l0({label:e,hint:t,...n}){return h.jsxs(`label`,{className:`checkbox`,children:[h.jsx(`input`,{type:`checkbox`,...n}),h.jsxs(`span`,{children:[h.jsx(`span`,{className:`prose`,children:e}),t&&h.jsx(`span`,{className:`hint`,children:t})]})]})}function u0({label:e,value:t,options:n,onChange:r}){let i=f.useId();return h.jsx(`div`,{className:`segmented`,role:`radiogroup`,"aria-label":e,children:n.map(e=>h.jsxs(`label`,{children:[h.jsx(`input`,{type:`radio`,name:i,checked:e.value===t,onChange:()=>r(e.value)}),e.label]},e.value))})}function d0(e,t){let n=f.useEffectEvent(t);f.useEffect(()=>{let t=setTimeout(()=>n(e.trim()),200);return()=>clearTimeout(t)},[e])}function f0({label:e,initial:t=``,onSearch:n}){let[r,i]=f.useState(t);return d0(r,n),h.jsxs(`div`,{className:`search`,children:[h.jsx(mh,{}),h.jsx(`input`,{type:`search`,"aria-label":e,placeholder:e,value:r,onChange:e=>i(e.target.value)})]})}function p0(){return h.jsx(u0,{label:M(`Language`),value:l(j),onChange:ni,options:[{value:`en`,label:`English`},{value:`es`,label:`Español`}]})}function m0({versionId:e,orOwn:t,...n}){return h.jsx(J,{icon:mm,label:M(`Signed copy`),link:async function(){let{version:n}=await A(ec,{id:e});return n?.signedCopy||!t?n?.signedCopy:(await A(tc,{id:e})).version?.viewerSignature?.signedCopy},...n})}var Q=({results:e})=>e.length>0,h0=({results:e})=>e[0]?.outcome===`OPEN`,g0=e=>Q(e)&&!h0(e);function _0({signature:{id:e,viewerCanDispute:t}}){return t?h.jsx(f1,{icon:ih,label:M(`This is not my signature`),children:h.jsxs(m1,{title:M(`This is not my signature`),description:M(`Those who manage the document are told. If signatures are still being collected, this one stops counting and you count as having declined. A signing that is complete stays so.`),submitLabel:M(`Dispute it for good`),successMessage:M(`Your dispute is on record`),isDestructive:!0,onSubmit:t=>fr(hu,{signatureId:e,reason:t.text(`reason`)}),children:[h.jsx(o0,{name:`reason`,label:M(`Reason`),hint:M(`Say in your own words what happened.`),required:!0}),h.jsx(H,{tone:`warning`,children:M(`A dispute is permanent. Nobody can take it back, not even you.`)})]})}):null}function ev({signature:e}){return e.dispute?h.jsx(U,{tone:`danger`,icon:ih,children:M(`Disputed`)}):null}function tv({signature:{dispute:e}}){if(!e)return null;let t=R(e.disputedAt);return h.jsx(`p`,{className:`prose`,children:e.reason?M(`Disputed on {date}: “{reason}”`,{date:t,reason:e.reason}):M(`Disputed on {date}`,{date:t})})}function nv({signedAt:e,signedOn:t,recordedBy:n,proxy:r}){return B(t?M(`On paper, {date}`,{date:L(t)}):R(e),r&&M(`By proxy: {name}`,r.holder),n&&M(`Entered by {name} on {date}`,{name:n.name,date:R(e)}))}function rv({addressChange:e}){if(!e)return null;let t={name:e.changedBy.name,date:R(e.changedAt)};return e.isConfirmed?M(`{name} changed the signer's e-mail address on {date}, with the signer's agreement.`,t):M(`{name} changed the signer's e-mail address on {date}. The old address had not confirmed it.`,t)}function iv({certificate:e,receipt:t,iconOnly:n}){return h.jsxs(h.Fragment,{children:[h.jsx(J,{icon:fm,iconOnly:n,label:M(`Certificate`),link:e}),h.jsx(J,{icon:fh,iconOnly:n,label:M(`Receipt`),link:t})]})}function av({signatureId:e,iconOnly:t}){return h.jsx(iv,{certificate:async function(){let{node:t}=await A(lu,{id:e});return t&&`certificate`in t?t.certificate:null},receipt:async function(){let{node:t}=await A(cu,{id:e});return t&&`receipt`in t?t.receipt:null},iconOnly:t})}function ov({versionId:e}){return h.jsx(iv,{certificate:async function(){let{version:t}=await A(du,{id:e});return t?.viewerSignature?.certificate},receipt:async function(){let{version:t}=await A(uu,{id:e});return t?.viewerSignature?.receipt}})}function sv({versionId:e,signatureId:t}){async function n(n){let{version:r}=await A(cl,{id:e,certificate:n===`certificate`});return(r?.signingRequest?.viewerVoices.find(({signature:e})=>e?.id===t))?.signature?.[n]}return h.jsx(iv,{certificate:()=>n(`certificate`),receipt:()=>n(`receipt`),iconOnly:!0})}var cv=5e3,lv={SIGNATURE:`Signature`,INITIALS:`Initials`,SIGNER_NAME:`Signer's name`,SIGNED_ON:`Date signed`,TEXT:`Text`,DATE:`Date`,CHECKBOX:`Checkbox`,CHOICE:`Choice`},uv=e=>e===`SIGNATURE`||e===`SIGNER_NAME`||e===`SIGNED_ON`,dv=(e,t)=>e.party===null||e.party===t,fv=e=>[...new Set(e.flatMap(({party:e})=>e??[]))];function pv(e,t){return e===`CHECKBOX`?M(t===`true`?`yes`:`no`):e===`DATE`||e===`SIGNED_ON`?L(t):t}var mv=(e,t)=>e instanceof s&&e.message.startsWith(`The field ${JSON.stringify(t)} `);function hv({signingRequest:e,viewerSignature:t},n){let r=new Map,i=t?.dispute?[]:t?.values??[];for(let{name:t,value:n}of[...e?.filledFields??[],...i])r.set(t,n);for(let t of e?.fields??[])n(t)&&r.delete(t.name),t.presetValue!==null&&r.set(t.name,t.presetValue);return r}function gv(e,t){let[n,r]=f.useState(new Map),[i,a]=f.useState({stage:`reading`}),[o,s]=f.useState(t?.id);t&&t.id!==o&&(s(t.id),r(new Map),a({stage:`reading`}));let c=e.signingRequest,l=new Map(c?.fields.map(e=>[e.name,e])),d=e=>t!==void 0&&dv(e,t.party)&&e.presetValue===null,p=hv(e,d),m=e=>(d(e)?n:p).get(e.name)??``;function h({onlyIf:e}){let t=e===null?void 0:l.get(e);return!t||m(t)===`true`&&h(t)}function g(e){let t=e.onlyIf===null?void 0:l.get(e.onlyIf);return t?[...g(t),e]:[e]}let _=[...new Set([...l.values()].flatMap(g))].filter(e=>!d(e)&&e.presetValue===null&&p.has(e.name)||h(e)),v=_.filter(e=>d(e)&&!uv(e.type)),y=v.find(({name:e})=>e===i.name),b=e=>e.isRequired&&e.type!==`CHECKBOX`&&!m(e).trim(),x=e=>m(e).trim()||(e.type===`CHECKBOX`?`false`:``);function S({name:e},t={}){a({stage:`filling`,name:e,...t})}let C=e=>S(e,{error:new u(M(`Fill this in to go on.`))});function w(){let e=v.find(b);if(e)return C(e);a({stage:`signing`})}return{fields:_,steps:v,position:i,current:y,isOwn:d,valueOf:m,answerOf:x,setValue:({name:e},t)=>r(new Map(n).set(e,t)),goTo:S,next:function(){if(y&&b(y))return C(y);let e=v[y?v.indexOf(y)+1:0];return e?S(e):w()},finish:w,back:function(){let e=v[(y?v.indexOf(y):v.length)-1];a(e?{stage:`filling`,name:e.name}:{stage:`reading`})},showRefusal:function(e){let t=v.find(({name:t})=>mv(e,t));t&&S(t,{error:e})},inputs:function(){return v.map(e=>({name:e.name,value:e.type===`CHOICE`?m(e):x(e)})).filter(({value:e})=>e)}}}var _v=.05;function ey({field:e,label:t,hint:n,value:r,onChange:i}){let a={label:t,hint:n,value:r,onChange:e=>i(e.target.value)};switch(e.type){case`CHECKBOX`:return h.jsx(l0,{label:t,hint:n,checked:r===`true`,onChange:({target:e})=>i(e.checked?`true`:``)});case`CHOICE`:{let t=e.choices.map(e=>({value:e,label:e}));return h.jsx(c0,{...a,emptyLabel:M(`Not chosen`),options:t})}case`DATE`:return h.jsx(Z,{...a,type:`date`,max:`9999-12-31`});case`INITIALS`:return h.jsx(Z,{...a,autoCapitalize:`characters`,autoComplete:`off`,maxLength:cv});default:{let t=r.includes(`
`)||e.areas.some(({height:e})=>e>=_v)?o0:Z;return h.jsx(t,{...a,dir:`auto`,maxLength:cv})}}}function ty({answers:e,children:t}){let{position:n,current:r,steps:i}=e,a=f.useRef(null),[o]=f.useState(n);f.useEffect(()=>{let e=a.current;if(!e||n===o)return;let t=e.querySelector(`.field-step :is(input, select, textarea)`);(t??e).focus({preventScroll:!0}),t&&e.closest(`.split`)?.scrollIntoView(),e.scrollIntoView({block:`nearest`})},[n,o]);let s=i.length===0||n.stage===`signing`;return h.jsxs(`div`,{ref:a,className:`stack`,tabIndex:-1,children:[r&&h.jsx(ny,{field:r,answers:e},r.name),!r&&!s&&h.jsxs(h.Fragment,{children:[h.jsx(`p`,{children:M(`Read the document first. You are then led through what you need to fill in.`)}),h.jsx(q,{variant:`primary`,icon:fp,label:M(`Start filling in`),onClick:e.next})]}),s&&h.jsxs(h.Fragment,{children:[h.jsx(ry,{answers:e}),t]})]})}function ny({field:e,answers:t}){let{position:n,steps:r}=t,{error:i}=n,[a,o]=f.useState(),s=!e.isRequired&&e.type!==`CHECKBOX`;return h.jsxs(`form`,{className:`field-step stack tight`,onSubmit:function(e){e.preventDefault(),t.next()},children:[h.jsx(`p`,{className:`hint`,children:M(`Field {number} of {count}`,{number:r.indexOf(e)+1,count:r.length})}),h.jsx(ey,{field:e,label:e.label,hint:s?M(`You may leave this empty.`):void 0,value:t.valueOf(e),onChange:function(r){t.setValue(e,r),o(n)}}),i!==void 0&&a!==n&&h.jsx(`p`,{className:`field-error`,role:`alert`,children:W(i)}),h.jsxs(`div`,{className:`actions fill`,children:[h.jsx(q,{icon:up,label:M(`Back`),onClick:t.back}),h.jsx(q,{type:`submit`,variant:`primary`,icon:fp,label:M(`Next`)})]})]})}function ry({answers:e}){let{fields:t,steps:n}=e,r=t.filter(t=>!e.isOwn(t)&&!uv(t.type)&&e.valueOf(t));function i(t){let n=e.answerOf(t);return[t.label,n?pv(t.type,n):M(`Left empty`)]}return h.jsxs(h.Fragment,{children:[r.length>0&&h.jsxs(`section`,{className:`stack tight`,"aria-label":M(`Already filled in`),children:[h.jsx(`h3`,{children:M(`Already filled in`)}),h.jsx(Y,{items:r.map(i)})]}),n.length>0&&h.jsxs(`section`,{className:`stack tight`,"aria-label":M(`Your answers`),children:[h.jsx(`h3`,{children:M(`Your answers`)}),h.jsx(Y,{items:n.map(i)}),h.jsx(q,{icon:up,label:M(`Back to the fields`),onClick:e.back})]})]})}var iy=.012,ay=(e,t,n)=>Math.max(t,Math.min(n,e));function oy({x:e,y:t,width:n,height:r}){return{left:`${e*100}%`,top:`${t*100}%`,width:`${n*100}%`,height:`${r*100}%`}}function sy(e,t,n){return{...e,x:ay(e.x+t,0,1-e.width),y:ay(e.y+n,0,1-e.height)}}function cy(e,t,n){let r=Math.min(Math.max(e.width+t,iy),1-e.x),i=Math.min(Math.max(e.height+n,iy),1-e.y);return{...e,width:r,height:i}}function ly(e,t){let n=[...e.querySelectorAll(`.page-frame`)].map(e=>e.getBoundingClientRect()),r=t.top+t.height/2,i=n.findIndex(({bottom:e})=>e>=r),a=i<0?n.length-1:i,o=n[a];if(!o?.height)return;let s=Math.min(t.width/o.width,1),c=Math.min(t.height/o.height,1);return sy({page:a+1,x:0,y:0,width:s,height:c},(t.left-o.left)/o.width,(t.top-o.top)/o.height)}function uy(e,[t,n],r){let i=e.querySelector(`.page-frame`)?.clientWidth,a=e.querySelector(`.viewer-scroll`)?.getBoundingClientRect();if(!i||!a)return;let o=new DOMRect(0,0,t*i,n*i);o.x=a.left+(a.width-o.width)/2,o.y=a.top+(a.height-o.height)/2;let s=ly(e,o);for(let e of r.toSorted((e,t)=>e.y-t.y))s&&dy(s,e)&&(s=sy(s,0,e.y+e.height+iy-s.y));return s}function dy(e,t){let n=e.x<t.x+t.width&&t.x<e.x+e.width,r=e.y<t.y+t.height&&t.y<e.y+e.height;return e.page===t.page&&n&&r}function fy(e){let t=e?.closest(`.viewer-scroll`);if(!e||!t)return;let n=e.getBoundingClientRect(),r=t.getBoundingClientRect();t.scrollBy({left:n.left-r.left-Math.max(0,r.width-n.width)/2,top:n.top-r.top-Math.max(0,r.height-n.height)/2})}function py({page:e,version:t,answers:n}){return n.fields.flatMap(r=>r.areas.map((i,a)=>i.page===e&&h.jsx(hy,{field:r,area:i,version:t,answers:n},`${a}/${r.name}`)))}function my({current:e,position:t,fields:n,isOwn:r}){return t.stage===`signing`?n.find(e=>r(e)&&e.type===`SIGNATURE`&&e.areas.length>0):e}function hy({field:e,area:t,version:n,answers:r}){let i=f.useRef(null),{position:a}=r,o=my(r)===e,s=o&&t===(e.areas.find(({page:e})=>e===a.page)??e.areas[0]);f.useEffect(()=>{s&&fy(i.current)},[s,a]);let c=r.valueOf(e);if(!r.isOwn(e)){let r=n.signingRequest?.filledFields?.find(({name:t})=>t===e.name)?.drawing;return c?h.jsx(`div`,{className:`area`,style:oy(t),role:`group`,"aria-label":e.label,children:h.jsx(_y,{field:e,area:t,value:c,drawing:r})}):null}return h.jsx(`button`,{ref:i,type:`button`,className:`area own`,style:oy(t),tabIndex:-1,"aria-label":M(`{name}, page {number}`,{name:e.label,number:t.page}),"aria-current":o,onClick:()=>uv(e.type)?r.finish():r.goTo(e,{page:t.page}),children:h.jsx(_y,{field:e,area:t,value:c})})}function gy({width:e,height:t},n){return Math.min(.02,Math.sqrt(e*t/n.length))}function _y(e){let{field:t,area:n,value:r,drawing:i}=e;if(i)return h.jsx(`img`,{src:`data:image/png;base64,${i}`,alt:r});if(t.type===`CHECKBOX`)return r===`true`&&h.jsx(em,{role:`img`,"aria-label":M(`yes`)});let a=r?pv(t.type,r):t.label;return h.jsx(`span`,{className:`area-content`,style:{fontSize:`${gy(n,a)*100}cqw`},"data-type":t.type,children:h.jsx(`span`,{className:r?`area-value`:void 0,dir:`auto`,children:a})})}var e2=2**20,t2=[{kind:`pdf`,types:/^application\/pdf/,endings:/\.pdf$/i},{kind:`image`,types:/^image\/(jpeg|png|webp)/,endings:/\.(jpe?g|png|webp)$/i},{kind:`text`,types:/^text\/(plain|csv)/,endings:/\.(txt|csv)$/i},{kind:`scan`,types:/^image\/(heic|tiff)/,endings:/\.(hei[cf]|tiff?)$/i},{kind:`office`,types:/^application\/(msword|vnd\.(ms-excel|ms-powerpoint|openxmlformats-officedocument|oasis\.opendocument))/,endings:/\.(docx?|xlsx?|pptx?|od[tspg])$/i}];function n2(e){let t=e instanceof File?t2.find(({endings:t})=>t.test(e.name)):void 0,n=e instanceof File?e.type:e.contentType,r=(t??t2.find(({types:e})=>e.test(n)))?.kind;return r===`text`&&e.size>e2?void 0:r}var r2=e=>n2(e)===`scan`||n2(e)===`office`;function i2(e){let t=n2(e);return t===`pdf`||t===`image`||t===`scan`&&!(e instanceof File)}var a2=500,o2=1e4;async function s2(e,t){let n=await fetch(lr(e),{signal:t}).catch(()=>{throw new s(`OFFLINE`)});if(n.ok)return new Uint8Array(await n.arrayBuffer());let r=(await n.json().catch(()=>void 0))?.errors?.[0];throw r?s.from(r):new s(n.status===404?`NOT_FOUND`:`UNAVAILABLE`)}async function c2({id:e,versionId:t,checksum:n},r){let{url:i}=a(await h1(e,t)),o=await s2(i,r);if(await r0(o)!==n)throw new u(M(`The file that arrived does not match its checksum, so it is not shown.`));return o}async function l2({id:e,versionId:t}){if(t)return(await A(oc,{id:t})).version?.file;let{node:n}=await A(ac,{id:e});return n&&`readableCopy`in n?n:void 0}async function u2(e,t){for(let n=a2;;n=Math.min(n*1.3,o2)){let r=await l2(e);if(r?.readableCopy)return{kind:`pdf`,bytes:await s2(r.readableCopy.url,t)};if(!r?.isReadableCopyPending)return null;await new Promise(e=>setTimeout(e,n)),t.throwIfAborted()}}async function d2(e,t){let n=n2(e);return n?n===`scan`||n===`office`?e instanceof File?null:u2(e,t):{kind:n,bytes:e instanceof File?new Uint8Array(await e.arrayBuffer()):await c2(e,t)}:null}var f2=new WeakMap,p2=0;function m2(e){return e instanceof File?(f2.has(e)||(p2+=1,f2.set(e,p2)),f2.get(e)):e.id}var h2=e=>e instanceof File||e.download!==null;function g2(e){return ar({queryKey:[`content`,m2(e)],queryFn:({signal:t})=>d2(e,t),enabled:h2(e),staleTime:`static`,gcTime:0,retry:!1,structuralSharing:!1})}var _2=(e,t)=>r2(e)&&!!t,e4=o(0);function t4(e){let t=g2(e).data,n=[`problems`,m2(e)],{data:r}=ar({queryKey:n,queryFn:async({signal:e})=>{let r=[],{checkPdf:i}=await d(async()=>{let{checkPdf:e}=await import(`./checkPdf-C55mDCVa.js`);return{checkPdf:e}},__vite__mapDeps([0,1]));return t&&await i(t.bytes,function(t){r=[...r,t],e.aborted||ur.setQueryData(n,r)},e),r},enabled:t?.kind===`pdf`,staleTime:`static`,gcTime:0});return r??[]}var n4=4096;function r4(e){if(e[0]===255&&e[1]===254)return`utf-16le`;if(e[0]===254&&e[1]===255)return`utf-16be`;let t=e.subarray(0,n4),n=e=>t.filter((t,n)=>t===0&&n%2===e).length,r=t.length/4;if(n(1)>r&&n(0)<r/4)return`utf-16le`;if(n(0)>r&&n(1)<r/4)return`utf-16be`}function*i4(e){let t=0;for(let[n,r]of e.entries())(r===10||r===13)&&(yield e.subarray(t,n+1),t=n+1);yield e.subarray(t)}function a4(e){let t=r4(e),n=new TextDecoder(`utf-8`,{fatal:!0}),r=new TextDecoder(`windows-1252`);return(t?new TextDecoder(t).decode(e):Array.from(i4(e),function(e){try{return n.decode(e)}catch{return r.decode(e)}}).join(``)).replace(/\r\n?/g,`
`)}var o4=f.createContext(void 0);function s4({number:e,children:t}){let n=f.use(o4);return h.jsxs(`div`,{className:`page-frame`,children:[t,n?.(e)]})}var c4=.5,l4=3;function u4({zoom:e,onZoom:t}){return h.jsxs(h.Fragment,{children:[h.jsx(q,{iconOnly:!0,icon:og,label:M(`Zoom out`),disabled:e<=1,onClick:()=>t(e-c4)}),h.jsx(q,{iconOnly:!0,icon:ig,label:M(`Zoom in`),disabled:e>=l4,onClick:()=>t(e+c4)})]})}var d4=f.lazy(()=>d(()=>import(`./PdfPages-BhwVEoJ7.js`),__vite__mapDeps([2,3,1,4])));function f4({file:e,overlay:t}){let[n,r]=f.useState(1),i=e instanceof File?void 0:e,a=g2(e).data,o=i?.pageCount!=null&&ri(i.pageCount,`{count} page`,`{count} pages`),s=_2(e,a)&&M(`Shown as a PDF made from it`);return t4(e),h.jsxs(`section`,{className:`viewer`,"aria-label":M(`File`),children:[h.jsxs(`div`,{className:`viewer-bar`,children:[h.jsxs(`div`,{className:`grow`,children:[h.jsx(`strong`,{children:e.name}),h.jsx(`span`,{className:`hint`,children:B(o,dg(e.size),s)})]}),a&&a.kind!==`text`&&h.jsx(u4,{zoom:n,onZoom:r}),i&&h.jsx(g1,{file:i,iconOnly:!0})]}),h.jsx(`div`,{className:`viewer-scroll`,role:`group`,"aria-label":e.name,tabIndex:0,children:h.jsx(`div`,{className:`viewer-pages`,style:{width:`${n*100}%`},children:h.jsx(o4,{value:t,children:h.jsx(p4,{file:e},m2(e))})})})]})}function p4({file:e}){let{data:t,error:n,refetch:r}=g2(e),[i,a]=f.useState(!1),o=f.useCallback(()=>a(!0),[]);if(n)return h.jsx(G,{error:n,action:h.jsx(q,{label:M(`Try again`),onClick:()=>void r()})});if(!h2(e)||t===null||i)return h.jsx(g4,{file:e});if(!t&&r2(e))return h.jsx(X,{icon:gm,title:M(`Making a PDF of this file…`)});if(!t)return h.jsx(_1,{});let{kind:s,bytes:c}=t;return s===`text`?h.jsx(m4,{bytes:c}):s===`image`?h.jsx(h4,{bytes:c,name:e.name,onUnreadable:o}):h.jsx(f.Suspense,{fallback:h.jsx(_1,{}),children:h.jsx(d4,{bytes:c,onUnreadable:o})})}function m4({bytes:e}){let t=f.useMemo(()=>a4(e),[e]);return h.jsx(`pre`,{className:`viewer-page`,children:t})}function h4({bytes:e,name:t,onUnreadable:n}){let r=f.useCallback(t=>{let n=URL.createObjectURL(new Blob([e]));return t.src=n,()=>URL.revokeObjectURL(n)},[e]);return h.jsx(s4,{number:1,children:h.jsx(`img`,{className:`viewer-page`,ref:r,alt:t,onError:n})})}function g4({file:e}){return e instanceof File?h.jsx(X,{icon:nh,title:M(`This file cannot be shown here`)}):e.download?h.jsx(X,{icon:nh,title:M(`This file cannot be shown here`),description:M(`Download it to read it.`),actions:h.jsx(g1,{file:e})}):h.jsx(X,{icon:eh,title:M(`You may see this record, but not its file.`)})}var _4=8,e3={file:`It has a password, is damaged, or is of a kind that browsers do not show.`,form:`It is an XFA form, which only Adobe Reader shows.`,font:`Text in a font that the file does not include is missing or wrong (page {pages}).`,picture:`A picture cannot be read (page {pages}).`,content:`Some content is damaged (page {pages}).`},t3={sender:`Signers may not see it either. Print the file to a new PDF, and send that.`,signer:`Download the file and read it in another program before you sign, or ask the sender for a new one.`,reader:`Download it to read it.`};function n3({file:e,to:t}){let n=t4(e),r=t===`sender`&&r2(e),i=g2(e).data===null&&!r?[{cause:`file`}]:n,a=[...new Set(i.map(({cause:e})=>e))],o=a.includes(`file`);return a.length===0||o&&t===`reader`?null:h.jsxs(H,{tone:`warning`,title:M(o?`This file cannot be read in a browser`:`Part of this file cannot be shown`),action:t===`signer`&&!(e instanceof File)&&h.jsx(g1,{file:e}),children:[a.map(e=>h.jsx(`p`,{children:function(e,t){let n=[...new Set(t.filter(t=>t.cause===e).map(({page:e})=>e))],r=n.slice(0,_4).map(e=>e?.toLocaleString(j.get()));return M(e3[e],{pages:r.join(`, `)+(n.length>_4?`, …`:``)})}(e,i)},e)),h.jsx(`p`,{children:M(t3[t])})]})}var r3=[`FOR`,`AGAINST`,`ABSTAIN`],$={FOR:`For`,AGAINST:`Against`,ABSTAIN:`Abstain`},i3={HEADS:`Owners`,UNITS:`Units`,SHARES:`Shares`},a3={PEOPLE:{ALL:`all voters`,PRESENT:`the voters present`,VOTING:`the votes for or against`},HEADS:{ALL:`all owners`,PRESENT:`the owners present`,VOTING:`the owners who vote for or against`},UNITS:{ALL:`all units`,PRESENT:`the units present`,VOTING:`the units that vote for or against`},SHARES:{ALL:`all shares`,PRESENT:`the shares present`,VOTING:`the shares that vote for or against`}};function o3(e,t){let{of:n,among:r,numerator:i,denominator:a,mustExceed:o}=e,s=M(a3[t===`USER`?`PEOPLE`:n][r]);if(i===a)return s;let c=i*2===a?M(`half`):`${i}/${a}`;return M(o?`more than {fraction} of {whole}`:`at least {fraction} of {whole}`,{fraction:c,whole:s})}function s3(e,t){return[...new Map(e.map(e=>[o3(e,t),e])).values()]}function c3(e,t){let n=s3(e,t).map(e=>o3(e,t));return M(`To pass, it needs {majorities}.`,{majorities:new Intl.ListFormat(j.get()).format(n)})}function l3({votes:e,questions:t}){return e.length===0?null:h.jsx(`dl`,{className:t?`choices`:`choices brief`,children:e.map(({question:e,choice:n})=>h.jsxs(`div`,{children:[h.jsxs(`dt`,{dir:`auto`,children:[e,`. `,t?.find(({number:t})=>t===e)?.text]}),h.jsx(`dd`,{children:M($[n])})]},e))})}function u3({version:e,voices:t}){let n=!!e.signingRequest?.questions.length;return h.jsxs(`section`,{className:`card stack`,"aria-label":M(`On behalf of others`),children:[h.jsx(`h2`,{children:M(`On behalf of others`)}),h.jsx(`ul`,{className:`stack`,children:t.map(({user:t,signature:r})=>h.jsxs(`li`,{className:`stack tight`,children:[h.jsxs(`div`,{className:`inline`,children:[h.jsx(`strong`,{className:`grow`,children:t.name}),r?.dispute&&h.jsx(U,{tone:`danger`,children:M(`Disputed`)}),r&&!r.dispute&&h.jsx(U,{tone:`success`,icon:mp,children:M(n?`Ballot cast`:`Signed`)}),r&&h.jsx(sv,{versionId:e.id,signatureId:r.id})]}),r?h.jsx(l3,{votes:r.votes}):h.jsx(`p`,{className:`hint`,children:M(`Nothing is asked of you for them now.`)})]},t.id))})]})}var d3=100;function f3({changes:e}){return e?.length?h.jsxs(`details`,{children:[h.jsx(`summary`,{children:M(`Changes to who counts, since the first answer`)}),h.jsx(`ol`,{className:`stack tight`,children:e.map(({user:e,unit:t,kind:n,changedAt:r,changedBy:i},a)=>{let o=e?.name??t?.name??M(`Someone`);return h.jsxs(`li`,{children:[h.jsx(`p`,{children:M(n===`ADDED`?`{name} was added`:`{name} was removed`,{name:o})}),h.jsx(`p`,{className:`hint`,children:B(R(r),i?M(`By {name}`,i):M(`By the server`))})]},a)})}),e.length===d3&&h.jsx(`p`,{className:`hint`,children:M(`The certificate lists any later changes.`)})]}):null}var p3=1e6,m3=2**50/p3;function h3({heads:e,units:t,share:n},r){return{HEADS:e,UNITS:t,SHARES:n}[r]}function g3({among:e},t){let n=[t.for,t.against];return{ALL:[t.entitled],PRESENT:[...n,t.abstain],VOTING:n}[e]}function _3(e,t){let{of:n,among:r,mustExceed:i}=e,a=n===`SHARES`;if(a&&t.entitled.share>m3)return{kind:`unknown`};let o=a?p3:1,s=(...e)=>e.reduce((e,t)=>e+BigInt(Math.round(h3(t,n)*o)),0n),c=BigInt(e.numerator),l=BigInt(e.denominator),u=s(...g3(e,t)),d=u*c-s(t.for)*l;if((i?d<0n:d<=0n)&&u>0n)return{kind:`reached`};let f=r===`ALL`?l:l-c;if(f===0n&&d>0n)return{kind:`outOfReach`};let p=d===0n?0n:d/f,m=!i&&d>0n&&p*f===d,h=m?p:p+1n;if(h>s(t.entitled)-s(t.for,t.against,t.abstain))return{kind:`outOfReach`};let g=a&&!m;return{kind:`short`,amount:Number(g?p:h)/o,mustExceed:g}}var e6={OPEN:[`Not decided yet`,`neutral`],PASSED:[`Passed`,`success`],FAILED:[`Not passed`,`danger`],NO_QUORUM:[`No quorum`,`warning`],CALLED_OFF:[`Called off`,`neutral`]};function t6({questions:e,results:t,countBy:n}){return h.jsx(`ol`,{className:`results`,"aria-label":M(`Results`),children:e.map((e,r)=>{let i=t[r];return i&&h.jsx(n6,{question:e,result:i,countBy:n},e.number)})})}function n6({question:e,result:t,countBy:n}){let[r,i]=e6[t.outcome];return h.jsxs(`li`,{className:`result`,children:[h.jsxs(`div`,{className:`result-title`,children:[h.jsxs(`h3`,{className:`prose`,dir:`auto`,children:[e.number,`. `,e.text]}),h.jsx(U,{tone:i,children:M(r)})]}),h.jsx(r6,{question:e,result:t,countBy:n}),s3(e.majorities,n).map((e,r)=>h.jsx(o6,{majority:e,result:t,countBy:n},r))]})}function r6({question:e,result:t,countBy:n}){let r=n===`USER`?[`HEADS`]:[`HEADS`,`UNITS`,`SHARES`],i=[{label:M($.FOR),tally:t.for},{label:M($.AGAINST),tally:t.against},{label:M($.ABSTAIN),tally:t.abstain},{label:M(`Entitled`),tally:t.entitled}];return h.jsxs(`table`,{className:`tallies`,"aria-label":M(`Tallies of question {number}`,{number:e.number}),children:[h.jsx(`thead`,{children:h.jsxs(`tr`,{children:[h.jsx(`td`,{}),i.map(({label:e})=>h.jsx(`th`,{scope:`col`,children:e},e))]})}),h.jsx(`tbody`,{children:r.map(e=>h.jsxs(`tr`,{children:[h.jsx(`th`,{scope:`row`,children:M(n===`USER`?`Votes`:i3[e])}),i.map(({label:t,tally:n})=>h.jsx(`td`,{children:z(h3(n,e))},t))]},e))})]})}function i6(e,t){if(e.kind===`reached`)return M(`Reached so far`);if(e.kind===`outOfReach`)return M(`Out of reach with the ballots so far`);if(e.kind!==`short`)return null;if(!t)return ri(e.amount,`Needs {count} more in favour`,`Needs another {count} in favour`);if(e.amount===0)return M(`Needs more shares in favour`);let n=z(e.amount);return e.mustExceed?M(`Needs further shares of more than {amount} in favour`,{amount:n}):M(`Needs further shares of {amount} in favour`,{amount:n})}function a6(e,{result:t,countBy:n}){let r=_3(n===`USER`?{...e,of:`HEADS`}:e,t);return t.outcome===`OPEN`?i6(r,n===`UNIT`&&e.of===`SHARES`):t.outcome!==`PASSED`&&t.outcome!==`FAILED`||r.kind===`unknown`?null:r.kind===`reached`?M(`Reached`):M(`Not reached`)}function o6({majority:e,result:t,countBy:n}){let r=h3(t.for,e.of),i=function(e,t){return g3(e,t).reduce((t,n)=>t+h3(n,e.of),0)}(e,t),a=i>0?100*r/i:0,o=100*e.numerator/e.denominator,s=o3(e,n);return h.jsxs(`div`,{className:`quorum majority`,role:`group`,"aria-label":s,style:{"--signed":`${a}%`,"--mark":`${o}%`},children:[h.jsxs(`div`,{className:`heading`,children:[h.jsx(`span`,{className:`majority-rule`,children:s}),h.jsx(`span`,{className:`nowrap`,children:ug(a)})]}),h.jsx(`div`,{className:`quorum-track`}),h.jsxs(`div`,{className:`majority-standing`,children:[h.jsx(`span`,{className:`muted`,children:M(`{part} of {whole} in favour`,{part:z(r),whole:z(i)})}),h.jsx(`strong`,{children:a6(e,{result:t,countBy:n})})]})]})}function s6({version:e}){let t=e.signingRequest?.excluded??[];return t.length===0?null:h.jsx(H,{tone:`warning`,children:t.map(({unit:e,reason:t})=>h.jsx(`span`,{className:`prose`,children:M(`{name} is excluded from this vote: {reason}`,{name:e.name,reason:t})},e.id))})}function c6({version:e}){let{signingRequest:t,signingProgress:n}=e;return!t||!Q(n)?null:h0(n)?h.jsxs(`section`,{className:`card stack tight`,children:[h.jsx(`h2`,{children:M(`Voting is open`)}),t.questions.map(({number:e,text:t})=>h.jsxs(`p`,{className:`prose`,dir:`auto`,children:[e,`. `,t]},e)),h.jsx(`p`,{className:`hint`,children:M(`Nothing is decided until the vote closes.`)})]}):h.jsxs(`section`,{className:`stack tight`,children:[h.jsx(`h2`,{children:M(`Results`)}),h.jsx(t6,{questions:t.questions,results:n.results,countBy:t.countBy})]})}function l6({voice:e,error:n}){return n===void 0?M(`recorded.`):t(n,`CONFLICT`)&&!e.proxyId?M(`not recorded. An earlier answer stands: a co-owner's, or one in your name.`):t(n,`CONFLICT`)?M(`not recorded. They, a co-owner or another proxy acted first, and that stands.`):t(n,`LIMIT_EXCEEDED`)?M(`not recorded. You may not stand in for any more people here.`):t(n,`OFFLINE`,`UNAVAILABLE`,`INTERNAL`)?M(`not confirmed. Try again: nothing counts twice.`):M(`not recorded. {reason}`,{reason:W(n)})}function u6({attempts:e}){let t=f.useRef(null);f.useEffect(()=>{t.current?.focus({preventScroll:!0}),t.current?.scrollIntoView({block:`center`})},[e]);let n=e.filter(({error:e})=>e===void 0).length;return h.jsx(`div`,{ref:t,tabIndex:-1,children:h.jsx(H,{tone:`danger`,title:M(`{recorded} of {count} went through`,{recorded:n,count:e.length}),children:h.jsx(`ul`,{children:e.map(e=>h.jsxs(`li`,{children:[h.jsxs(`strong`,{children:[e.voice.name,`:`]}),` `,l6(e)]},e.voice.id))})})})}async function d6(e,t){try{let{signDocument:n}=await A(pu,{input:{...t,proxyId:e.proxyId}}),r=a(n).signature.votes;return t.votes.every(({choice:e},t)=>r[t]?.choice===e)?{voice:e}:{voice:e,error:new s(`CONFLICT`)}}catch(t){return{voice:e,error:t}}}function f6(e){let[t,n]=f.useState(),[r,i]=f.useState([]);return{version:t??e,attempts:r,send:async t=>{i([]),n(e);try{let e=await t();await dr(),i(e)}finally{n(void 0)}}}}var p6=[`pointermove`,`pointerdown`,`touchstart`,`keydown`,`wheel`,`scroll`,`click`];function m6({id:e,signingRequest:t}){let n=t?.viewerSigner?.openedAt===null;f.useEffect(()=>{if(!n)return;let t=new AbortController;function r({isTrusted:n}){n&&!document.hidden&&(t.abort(),A(fu,{versionId:e}).catch(()=>null))}for(let e of p6)window.addEventListener(e,r,{capture:!0,passive:!0,signal:t.signal});return()=>t.abort()},[e,n])}function h6({values:e,fields:t}){if(e.length===0)return null;let n=e.map(({name:e,value:n})=>{let r=t.find(t=>t.name===e);return[r?.label??e,pv(r?.type,n)]});return h.jsx(Y,{items:n})}function g6({dispute:e,recordedBy:t,proxy:n,votes:r}){let i=r.length>0;return e?M(`You disputed this signature`):n?M(i?`{name} voted in your name`:`{name} signed in your name`,n.holder):M(t?`There is a signature in your name`:i?`You have voted`:`You have signed`)}function _6({version:e,signature:t}){if(e.document.deletedAt||t.dispute)return null;let n=!e.signedAt&&e.status===`ISSUED`&&e.signingStatus!==`REVOKED`;return h.jsxs(`div`,{className:`stack tight`,children:[h.jsx(m0,{variant:`primary`,label:M(`Download the signed copy`),versionId:e.id,orOwn:!0}),n&&e.signingRequest?.sharesSignedCopy&&h.jsx(`p`,{className:`hint`,children:M(`For now it has only your signature. Once the signing is complete, it has everyone's.`)})]})}function eb({version:e,signature:t,isNew:n,showsDetails:r}){let i=f.useRef(null);f.useEffect(()=>{n&&(i.current?.focus({preventScroll:!0}),i.current?.scrollIntoView({block:`center`}))},[n]);let{type:a,data:o,dispute:s}=t,c=r||t.recordedBy!==null;return h.jsxs(h.Fragment,{children:[h.jsxs(`div`,{className:s?`receipt-title disputed`:`receipt-title`,role:`status`,children:[s?h.jsx(ih,{}):h.jsx(mp,{}),h.jsx(`h2`,{ref:i,tabIndex:-1,children:g6(t)})]}),h.jsx(tv,{signature:t}),h.jsx(l3,{votes:t.votes,questions:e.signingRequest?.questions}),h.jsx(_6,{version:e,signature:t}),a===`TYPE`&&h.jsx(`p`,{className:`signature-mark`,children:o}),a===`DRAW`&&h.jsx(`img`,{className:`signature-mark`,src:`data:image/png;base64,${o}`,alt:t.proxy?M(`Signature`):M(`Your signature`)}),h.jsxs(`details`,{open:c,children:[h.jsx(`summary`,{children:M(`Details and proof`)}),h.jsx(tb,{version:e,signature:t})]}),h.jsx(_0,{signature:t})]})}function tb({version:e,signature:t}){let{signerName:n,signedAt:r,signedOn:i,recordedBy:a,proxy:o,scan:s,hash:c}=t,l=rv(t);return h.jsxs(`div`,{className:`stack`,children:[h.jsx(Y,{items:[[M(`Signer`),n],[M(`By proxy`),o?.holder.name],[M(`Recorded`),R(r)],[M(`Signed on paper`),i&&L(i)],[M(`Entered by`),a?.name],[M(`Scan`),a&&M(s?`yes`:`The certificate says whether there is one.`)],[M(`Signature hash`),h.jsx(`code`,{children:c},`hash`)]]}),h.jsx(h6,{values:t.values,fields:e.signingRequest?.fields??[]}),l&&h.jsx(`p`,{className:`hint`,children:l}),h.jsx(`div`,{className:`actions fill`,children:h.jsx(ov,{versionId:e.id})}),h.jsx(`p`,{className:`hint`,children:M(`The certificate is a sealed PDF. The receipt proves your signature even without this server.`)})]})}function nb({isVote:e}){let t=f.useRef(null),[n,r]=f.useState(!1);return f.useEffect(()=>{let e=new IntersectionObserver(e=>r(!e.at(-1)?.isIntersecting),{rootMargin:`1000% 0px -100px`});return t.current&&e.observe(t.current),()=>e.disconnect()},[]),h.jsxs(h.Fragment,{children:[h.jsx(`h2`,{ref:t,tabIndex:-1,children:M(e?`Your vote`:`Your signature`)}),n&&h.jsx(`div`,{className:`shortcut`,children:h.jsx(q,{variant:`primary`,icon:cp,label:M(e?`Continue to vote`:`Continue to sign`),onClick:function(){t.current?.focus({preventScroll:!0}),t.current?.scrollIntoView()}})})]})}function rb({ballots:e,voters:t,countBy:n}){let r=r3.map(e=>({value:e,label:M($[e])})),i=t.length>1,a=t.map(e=>({...e,voters:[e]}));return i&&a.unshift({id:`all`,name:M(`The same for all`),voters:t}),e.questions.map(({number:t,text:o,majorities:s})=>h.jsxs(`fieldset`,{className:`ballot`,children:[h.jsxs(`legend`,{className:`prose`,dir:`auto`,children:[t,`. `,o]}),h.jsx(`p`,{className:`hint`,children:c3(s,n)}),a.map(n=>h.jsxs(`div`,{className:n.voters.length>1?`ballot-line for-all`:`ballot-line`,children:[i&&h.jsx(`span`,{"aria-hidden":!0,children:n.name}),h.jsx(u0,{label:M(`Question {number}: {name}`,{number:t,name:n.name}),options:r,value:e.commonChoice(n.voters,t),onChange:r=>e.choose(n.voters,t,r)})]},n.id))]},t))}function ib(e){let[t,n]=f.useState(new Map),r=({id:e},t)=>`${e}/${t}`,i=(e,n)=>t.get(r(e,n));return{questions:e,choose:function(e,i,a){let o=new Map(t);for(let t of e)o.set(r(t,i),a);n(o)},commonChoice:function(e,t){let[n,...r]=e.map(e=>i(e,t));return r.every(e=>e===n)?n:void 0},requireVotes:function(t){return e.map(({number:e})=>{let n=i(t,e);if(!n)throw new u(M(`Question {number} has no answer for {name}.`,{number:e,name:t.name}));return{question:e,choice:n}})}}}var ab=class{x;y;pressure;time;constructor(e,t,n,r){if(isNaN(e)||isNaN(t))throw Error(`Point is invalid: (${e}, ${t})`);this.x=+e,this.y=+t,this.pressure=n||0,this.time=r||Date.now()}distanceTo(e){return Math.sqrt((this.x-e.x)**2+(this.y-e.y)**2)}equals(e){return this.x===e.x&&this.y===e.y&&this.pressure===e.pressure&&this.time===e.time}velocityFrom(e){return this.time===e.time?0:this.distanceTo(e)/(this.time-e.time)}},ob=class e{static fromPoints(t,n){let r=this.calculateControlPoints(t[0],t[1],t[2]).c2,i=this.calculateControlPoints(t[1],t[2],t[3]).c1;return new e(t[1],r,i,t[2],n.start,n.end)}static calculateControlPoints(e,t,n){let r=e.x-t.x,i=e.y-t.y,a=t.x-n.x,o=t.y-n.y,s={x:(e.x+t.x)/2,y:(e.y+t.y)/2},c={x:(t.x+n.x)/2,y:(t.y+n.y)/2},l=Math.sqrt(r*r+i*i),u=Math.sqrt(a*a+o*o),d=s.x-c.x,f=s.y-c.y,p=l+u==0?0:u/(l+u),m={x:c.x+d*p,y:c.y+f*p},h=t.x-m.x,g=t.y-m.y;return{c1:new ab(s.x+h,s.y+g),c2:new ab(c.x+h,c.y+g)}}startPoint;control2;control1;endPoint;startWidth;endWidth;constructor(e,t,n,r,i,a){this.startPoint=e,this.control2=t,this.control1=n,this.endPoint=r,this.startWidth=i,this.endWidth=a}length(){let e=0,t,n;for(let r=0;r<=10;r+=1){let i=r/10,a=this.point(i,this.startPoint.x,this.control1.x,this.control2.x,this.endPoint.x),o=this.point(i,this.startPoint.y,this.control1.y,this.control2.y,this.endPoint.y);if(r>0){let r=a-t,i=o-n;e+=Math.sqrt(r*r+i*i)}t=a,n=o}return e}point(e,t,n,r,i){return t*(1-e)*(1-e)*(1-e)+3*n*(1-e)*(1-e)*e+3*r*(1-e)*e*e+i*e*e*e}},sb=class{_et;constructor(){try{let e=typeof window<`u`&&window.EventTarget?window.EventTarget:EventTarget;this._et=new e}catch{this._et=document}}addEventListener(e,t,n){this._et.addEventListener(e,t,n)}dispatchEvent(e){return this._et.dispatchEvent(e)}removeEventListener(e,t,n){this._et.removeEventListener(e,t,n)}};function cb(e,t=250){let n=0,r=null,i,a,o,s=()=>{n=Date.now(),r=null,i=e.apply(a,o),r||(a=null,o=[])};return function(...c){let l=Date.now(),u=t-(l-n);return a=this,o=c,u<=0||u>t?(r&&=(clearTimeout(r),null),n=l,i=e.apply(a,o),r||(a=null,o=[])):r||=window.setTimeout(s,u),i}}var lb=class e extends sb{dotSize;minWidth;maxWidth;penColor;minDistance;velocityFilterWeight;compositeOperation;backgroundColor;throttle;canvasContextOptions;canvas;_ctx;_drawingStroke=!1;_isEmpty=!0;_dataUrl;_dataUrlOptions;_lastPoints=[];_data=[];_lastVelocity=0;_lastWidth=0;_strokeMoveUpdate;_strokePointerId;constructor(t,n={}){super(),this.canvas=t,this.velocityFilterWeight=n.velocityFilterWeight??.7,this.minWidth=n.minWidth||.5,this.maxWidth=n.maxWidth||2.5,this.throttle=n.throttle??16,this.minDistance=n.minDistance??5,this.dotSize=n.dotSize||0,this.penColor=n.penColor||`black`,this.backgroundColor=n.backgroundColor||`rgba(0,0,0,0)`,this.compositeOperation=n.compositeOperation||`source-over`,this.canvasContextOptions=n.canvasContextOptions??{},this._strokeMoveUpdate=this.throttle?cb(e.prototype._strokeUpdate,this.throttle):e.prototype._strokeUpdate,this._handleMouseDown=this._handleMouseDown.bind(this),this._handleMouseMove=this._handleMouseMove.bind(this),this._handleMouseUp=this._handleMouseUp.bind(this),this._handleTouchStart=this._handleTouchStart.bind(this),this._handleTouchMove=this._handleTouchMove.bind(this),this._handleTouchEnd=this._handleTouchEnd.bind(this),this._handlePointerDown=this._handlePointerDown.bind(this),this._handlePointerMove=this._handlePointerMove.bind(this),this._handlePointerUp=this._handlePointerUp.bind(this),this._handlePointerCancel=this._handlePointerCancel.bind(this),this._handleTouchCancel=this._handleTouchCancel.bind(this),this._ctx=t.getContext(`2d`,this.canvasContextOptions),this.clear(),this.on()}clear(){let{_ctx:e,canvas:t}=this;e.fillStyle=this.backgroundColor,e.clearRect(0,0,t.width,t.height),e.fillRect(0,0,t.width,t.height),this._data=[],this._reset(this._getPointGroupOptions()),this._isEmpty=!0,this._dataUrl=void 0,this._dataUrlOptions=void 0,this._drawingStroke||(this._strokePointerId=void 0)}redraw(){let e=this._data,t=this._dataUrl,n=this._dataUrlOptions;if(this.clear(),!t){this.fromData(e,{clear:!1});return}let r=this.fromDataURL(t,n),i=this._data=this._data.concat(e),a=()=>{this._data===i&&this._drawPointGroups(e)};r.then(a,a)}_drawPointGroups(e){this._fromData(e,this._drawCurve.bind(this),this._drawDot.bind(this),this._drawLine.bind(this))}fromDataURL(e,t={}){return new Promise((n,r)=>{let i=new Image,a=t.ratio||Math.max(window.devicePixelRatio||1,1),o=t.width||this.canvas.width/a,s=t.height||this.canvas.height/a,c=t.xOffset||0,l=t.yOffset||0;this._reset(this._getPointGroupOptions()),i.onload=()=>{this._ctx.drawImage(i,c,l,o,s),n()},i.onerror=e=>{r(e)},i.crossOrigin=`anonymous`,i.src=e,this._isEmpty=!1,this._dataUrl=e,this._dataUrlOptions={...t}})}toDataURL(e=`image/png`,t){return e===`image/svg+xml`?(typeof t!=`object`&&(t=void 0),`data:image/svg+xml;base64,${btoa(this.toSVG(t))}`):(typeof t!=`number`&&(t=void 0),this.canvas.toDataURL(e,t))}on(){this.canvas.style.touchAction=`none`,this.canvas.style.msTouchAction=`none`,this.canvas.style.userSelect=`none`,this.canvas.style.webkitUserSelect=`none`;let e=/Macintosh/.test(navigator.userAgent)&&`ontouchstart`in document;window.PointerEvent&&!e?this._handlePointerEvents():(this._handleMouseEvents(),`ontouchstart`in window&&this._handleTouchEvents())}off(){this.canvas.style.touchAction=`auto`,this.canvas.style.msTouchAction=`auto`,this.canvas.style.userSelect=`auto`,this.canvas.style.webkitUserSelect=`auto`,this.canvas.removeEventListener(`pointerdown`,this._handlePointerDown),this.canvas.removeEventListener(`mousedown`,this._handleMouseDown),this.canvas.removeEventListener(`touchstart`,this._handleTouchStart),this._removeMoveUpEventListeners()}_getListenerFunctions(){let e=window.document===this.canvas.ownerDocument?window:this.canvas.ownerDocument.defaultView??this.canvas.ownerDocument;return{addEventListener:e.addEventListener.bind(e),removeEventListener:e.removeEventListener.bind(e)}}_removeMoveUpEventListeners(){let{removeEventListener:e}=this._getListenerFunctions();e(`pointermove`,this._handlePointerMove),e(`pointerup`,this._handlePointerUp),e(`pointercancel`,this._handlePointerCancel),e(`mousemove`,this._handleMouseMove),e(`mouseup`,this._handleMouseUp),e(`touchmove`,this._handleTouchMove),e(`touchend`,this._handleTouchEnd),e(`touchcancel`,this._handleTouchCancel)}isEmpty(){return this._isEmpty}fromData(e,{clear:t=!0}={}){t&&this.clear(),this._drawPointGroups(e),this._data=this._data.concat(e)}toData(){return this._data}_isLeftButtonPressed(e,t){return t?e.buttons===1:(e.buttons&1)==1}_pointerEventToSignatureEvent(e){return{event:e,type:e.type,x:e.clientX,y:e.clientY,pressure:`pressure`in e?e.pressure:0}}_touchEventToSignatureEvent(e){let t=e.changedTouches[0];return{event:e,type:e.type,x:t.clientX,y:t.clientY,pressure:t.force}}_handleMouseDown(e){this._isLeftButtonPressed(e,!0)&&!this._drawingStroke&&this._strokeBegin(this._pointerEventToSignatureEvent(e))}_handleMouseMove(e){!this._isLeftButtonPressed(e,!0)||!this._drawingStroke?this._strokeEnd(this._pointerEventToSignatureEvent(e),!1):this._strokeMoveUpdate(this._pointerEventToSignatureEvent(e))}_handleMouseUp(e){this._isLeftButtonPressed(e)||this._strokeEnd(this._pointerEventToSignatureEvent(e))}_handleTouchStart(e){e.targetTouches.length!==1||this._drawingStroke||(e.cancelable&&e.preventDefault(),this._strokeBegin(this._touchEventToSignatureEvent(e)))}_handleTouchMove(e){e.targetTouches.length===1&&(e.cancelable&&e.preventDefault(),this._drawingStroke?this._strokeMoveUpdate(this._touchEventToSignatureEvent(e)):this._strokeEnd(this._touchEventToSignatureEvent(e),!1))}_handleTouchEnd(e){e.targetTouches.length===0&&(e.cancelable&&e.preventDefault(),this._strokeEnd(this._touchEventToSignatureEvent(e)))}_handlePointerCancel(e){this._allowPointerId(e)&&(e.preventDefault(),this._strokeEnd(this._pointerEventToSignatureEvent(e),!1))}_handleTouchCancel(e){e.cancelable&&e.preventDefault(),this._strokeEnd(this._touchEventToSignatureEvent(e),!1)}_getPointerId(e){return e.persistentDeviceId||e.pointerId}_allowPointerId(e,t=!1){return this._strokePointerId===void 0?t:this._getPointerId(e)===this._strokePointerId}_handlePointerDown(e){!this._drawingStroke&&this._isLeftButtonPressed(e)&&this._allowPointerId(e,!0)&&(this._strokePointerId=this._getPointerId(e),e.preventDefault(),this._strokeBegin(this._pointerEventToSignatureEvent(e)),this._drawingStroke||(this._strokePointerId=void 0))}_handlePointerMove(e){this._allowPointerId(e)&&(!this._isLeftButtonPressed(e,!0)||!this._drawingStroke?this._strokeEnd(this._pointerEventToSignatureEvent(e),!1):(e.preventDefault(),this._strokeMoveUpdate(this._pointerEventToSignatureEvent(e))))}_handlePointerUp(e){!this._isLeftButtonPressed(e)&&this._allowPointerId(e)&&(e.preventDefault(),this._strokeEnd(this._pointerEventToSignatureEvent(e)))}_getPointGroupOptions(e){return{penColor:e&&`penColor`in e?e.penColor:this.penColor,dotSize:e&&`dotSize`in e?e.dotSize:this.dotSize,minWidth:e&&`minWidth`in e?e.minWidth:this.minWidth,maxWidth:e&&`maxWidth`in e?e.maxWidth:this.maxWidth,velocityFilterWeight:e&&`velocityFilterWeight`in e?e.velocityFilterWeight:this.velocityFilterWeight,compositeOperation:e&&`compositeOperation`in e?e.compositeOperation:this.compositeOperation}}_strokeBegin(e){if(!this.dispatchEvent(new CustomEvent(`beginStroke`,{detail:e,cancelable:!0})))return;let{addEventListener:t}=this._getListenerFunctions();switch(e.event.type){case`mousedown`:t(`mousemove`,this._handleMouseMove,{passive:!1}),t(`mouseup`,this._handleMouseUp,{passive:!1});break;case`touchstart`:t(`touchmove`,this._handleTouchMove,{passive:!1}),t(`touchend`,this._handleTouchEnd,{passive:!1}),t(`touchcancel`,this._handleTouchCancel,{passive:!1});break;case`pointerdown`:t(`pointermove`,this._handlePointerMove,{passive:!1}),t(`pointerup`,this._handlePointerUp,{passive:!1}),t(`pointercancel`,this._handlePointerCancel,{passive:!1})}this._drawingStroke=!0;let n=this._getPointGroupOptions(),r={...n,points:[]};this._data.push(r),this._reset(n),this._strokeUpdate(e)}_strokeUpdate(e){if(!this._drawingStroke)return;if(this._data.length===0){this._strokeBegin(e);return}this.dispatchEvent(new CustomEvent(`beforeUpdateStroke`,{detail:e}));let t=this._createPoint(e.x,e.y,e.pressure),n=this._data[this._data.length-1],r=n.points,i=r.length>0&&r[r.length-1],a=i?t.distanceTo(i)<=this.minDistance:!1,o=this._getPointGroupOptions(n);if(!i||!(i&&a)){let e=this._addPoint(t,o);i?e&&this._drawCurve(e,o):this._drawDot(t,o),r.push({time:t.time,x:t.x,y:t.y,pressure:t.pressure})}this.dispatchEvent(new CustomEvent(`afterUpdateStroke`,{detail:e}))}_strokeEnd(e,t=!0){this._removeMoveUpEventListeners(),this._drawingStroke&&(t&&this._strokeUpdate(e),this._drawingStroke=!1,this._strokePointerId=void 0,this.dispatchEvent(new CustomEvent(`endStroke`,{detail:e})))}_handlePointerEvents(){this._drawingStroke=!1,this._strokePointerId=void 0,this.canvas.addEventListener(`pointerdown`,this._handlePointerDown,{passive:!1})}_handleMouseEvents(){this._drawingStroke=!1,this.canvas.addEventListener(`mousedown`,this._handleMouseDown,{passive:!1})}_handleTouchEvents(){this.canvas.addEventListener(`touchstart`,this._handleTouchStart,{passive:!1})}_reset(e){this._lastPoints=[],this._lastVelocity=0,this._lastWidth=(e.minWidth+e.maxWidth)/2,this._ctx.fillStyle=e.penColor,this._ctx.globalCompositeOperation=e.compositeOperation}_createPoint(e,t,n){let r=this.canvas.getBoundingClientRect();return new ab(e-r.left,t-r.top,n,new Date().getTime())}_addPoint(e,t){let{_lastPoints:n}=this;if(n.push(e),n.length>2){n.length===3&&n.unshift(n[0]);let e=this._calculateCurveWidths(n[1],n[2],t),r=ob.fromPoints(n,e);return n.shift(),r}return null}_calculateCurveWidths(e,t,n){let r=n.velocityFilterWeight*t.velocityFrom(e)+(1-n.velocityFilterWeight)*this._lastVelocity,i=this._strokeWidth(r,n),a={end:i,start:this._lastWidth};return this._lastVelocity=r,this._lastWidth=i,a}_strokeWidth(e,t){return Math.max(t.maxWidth/(e+1),t.minWidth)}_drawCurveSegment(e,t,n){let r=this._ctx;r.moveTo(e,t),r.arc(e,t,n,0,2*Math.PI,!1),this._isEmpty=!1}_drawCurve(e,t){let n=this._ctx,r=e.endWidth-e.startWidth,i=Math.ceil(e.length())*2;n.beginPath(),n.fillStyle=t.penColor;for(let n=0;n<i;n+=1){let a=n/i,o=a*a,s=o*a,c=1-a,l=c*c,u=l*c,d=u*e.startPoint.x;d+=3*l*a*e.control1.x,d+=3*c*o*e.control2.x,d+=s*e.endPoint.x;let f=u*e.startPoint.y;f+=3*l*a*e.control1.y,f+=3*c*o*e.control2.y,f+=s*e.endPoint.y;let p=Math.min(e.startWidth+s*r,t.maxWidth);this._drawCurveSegment(d,f,p)}n.closePath(),n.fill()}_getDotSize(e){return e.dotSize>0?e.dotSize:(e.minWidth+e.maxWidth)/2}_drawDot(e,t){let n=this._ctx,r=this._getDotSize(t);n.beginPath(),this._drawCurveSegment(e.x,e.y,r),n.closePath(),n.fillStyle=t.penColor,n.fill()}_drawLine(e,t,n){let r=this._ctx;r.save(),r.beginPath(),r.moveTo(e.x,e.y),r.lineTo(t.x,t.y),r.lineWidth=this._getDotSize(n)*2,r.lineCap=`round`,r.strokeStyle=n.penColor,r.stroke(),r.restore(),this._isEmpty=!1}_fromData(e,t,n,r){for(let i of e){let{points:e}=i,a=this._getPointGroupOptions(i);if(e.length>2)for(let n=0;n<e.length;n+=1){let r=e[n],i=new ab(r.x,r.y,r.pressure,r.time);n===0&&this._reset(a);let o=this._addPoint(i,a);o&&t(o,a)}else e.length===2?(this._reset(a),r(e[0],e[1],a)):(this._reset(a),n(e[0],a))}}toSVG({includeBackgroundColor:e=!1,includeDataUrl:t=!1}={}){let n=this._data,r=Math.max(window.devicePixelRatio||1,1),i=this.canvas.width/r,a=this.canvas.height/r,o=document.createElementNS(`http://www.w3.org/2000/svg`,`svg`);if(o.setAttribute(`xmlns`,`http://www.w3.org/2000/svg`),o.setAttribute(`xmlns:xlink`,`http://www.w3.org/1999/xlink`),o.setAttribute(`viewBox`,`0 0 ${i} ${a}`),o.setAttribute(`width`,i.toString()),o.setAttribute(`height`,a.toString()),e&&this.backgroundColor){let e=document.createElement(`rect`);e.setAttribute(`width`,`100%`),e.setAttribute(`height`,`100%`),e.setAttribute(`fill`,this.backgroundColor),o.appendChild(e)}if(t&&this._dataUrl){let e=this._dataUrlOptions?.ratio||Math.max(window.devicePixelRatio||1,1),t=this._dataUrlOptions?.width||this.canvas.width/e,n=this._dataUrlOptions?.height||this.canvas.height/e,r=this._dataUrlOptions?.xOffset||0,i=this._dataUrlOptions?.yOffset||0,a=document.createElement(`image`);a.setAttribute(`x`,r.toString()),a.setAttribute(`y`,i.toString()),a.setAttribute(`width`,t.toString()),a.setAttribute(`height`,n.toString()),a.setAttribute(`preserveAspectRatio`,`none`),a.setAttribute(`href`,this._dataUrl),o.appendChild(a)}return this._fromData(n,(e,{penColor:t})=>{let n=document.createElement(`path`);if(!isNaN(e.control1.x)&&!isNaN(e.control1.y)&&!isNaN(e.control2.x)&&!isNaN(e.control2.y)){let r=`M ${e.startPoint.x.toFixed(3)},${e.startPoint.y.toFixed(3)} C ${e.control1.x.toFixed(3)},${e.control1.y.toFixed(3)} ${e.control2.x.toFixed(3)},${e.control2.y.toFixed(3)} ${e.endPoint.x.toFixed(3)},${e.endPoint.y.toFixed(3)}`;n.setAttribute(`d`,r),n.setAttribute(`stroke-width`,(e.endWidth*2.25).toFixed(3)),n.setAttribute(`stroke`,t),n.setAttribute(`fill`,`none`),n.setAttribute(`stroke-linecap`,`round`),o.appendChild(n)}},(e,{penColor:t,dotSize:n,minWidth:r,maxWidth:i})=>{let a=document.createElement(`circle`),s=n>0?n:(r+i)/2;a.setAttribute(`r`,s.toString()),a.setAttribute(`cx`,e.x.toString()),a.setAttribute(`cy`,e.y.toString()),a.setAttribute(`fill`,t),o.appendChild(a)},(e,t,n)=>{let r=document.createElement(`line`);r.setAttribute(`x1`,e.x.toString()),r.setAttribute(`y1`,e.y.toString()),r.setAttribute(`x2`,t.x.toString()),r.setAttribute(`y2`,t.y.toString()),r.setAttribute(`stroke`,n.penColor),r.setAttribute(`stroke-width`,(this._getDotSize(n)*2).toString()),r.setAttribute(`stroke-linecap`,`round`),o.appendChild(r)}),o.outerHTML}},ub=2;function db({onChange:e}){let t=f.useRef(null),n=f.useRef(null);return f.useEffect(()=>{let r=t.current;if(!r)return;let i=new lb(r,{penColor:`#16205c`});n.current=i;let a=()=>e(i.isEmpty()?void 0:i.toDataURL().split(`,`)[1]);i.addEventListener(`endStroke`,a);let o=new ResizeObserver(()=>{let e=i.toData();r.width=r.offsetWidth*ub,r.height=r.offsetHeight*ub,r.getContext(`2d`)?.scale(ub,ub),i.fromData(e),a()});return o.observe(r),()=>{o.disconnect(),i.off()}},[e]),h.jsxs(`div`,{className:`drawing-pad`,children:[h.jsx(`canvas`,{ref:t,role:`img`,"aria-label":M(`Draw your signature here`)}),h.jsxs(`div`,{className:`heading`,children:[h.jsx(`span`,{className:`hint`,children:M(`Use your finger, a pen or the mouse.`)}),h.jsx(q,{iconOnly:!0,icon:cm,label:M(`Clear the drawing`),onClick:function(){n.current?.clear(),e(void 0)}})]})]})}function fb({name:e,proxyId:t}){return M(t?`{name}, by proxy`:`{name} (you)`,{name:e})}function pb({voices:e,chosenIds:t,onChange:n}){let r=e=>n(t.includes(e)?t.filter(t=>t!==e):[...t,e]);return h.jsxs(`fieldset`,{className:`voices`,children:[h.jsx(`legend`,{children:M(`In whose name`)}),e.map(e=>h.jsx(l0,{label:fb(e),hint:e.unitNames.join(`, `),checked:t.includes(e.id),onChange:()=>r(e.id)},e.id))]})}function mb({voices:{open:e,turn:t,setTurnId:n}}){return h.jsx(c0,{label:M(`In whose name`),hint:e.length>1?M(`You fill in the fields and sign for one person at a time.`):void 0,options:e.map(e=>({value:e.id,label:fb(e)})),value:t?.id,onChange:e=>n(e.target.value)})}var hb=`consent`;function gb(e,t){let[n]=e;return n?e.length>1?M(t?`Cast {count} ballots`:`Sign for {count} people`,{count:e.length}):n.proxyId?M(t?`Vote on behalf of {name}`:`Sign on behalf of {name}`,{name:n.name}):M(t?`Vote as {name}`:`Sign as {name}`,{name:n.name}):M(t?`Cast the ballot`:`Sign`)}function _b({version:e,answers:n,voices:r,send:i}){let{viewer:a}=V(),o=e.signingRequest,s=ib(o?.questions??[]),c=s.questions.length>0,[l,d]=f.useState(r.map(({id:e})=>e)),p=r.length>1||r.some(({id:e,proxyId:t})=>t&&!l.includes(e)),m=p?r.filter(({id:e})=>l.includes(e)):r,[g,_]=f.useState(`CLICK`),[v,y]=f.useState(a.name),[b,x]=f.useState(),S=o?.consentText??M(`I confirm that this document is mine and is correct.`);function C([e,...r]){if(!(e?.error===void 0||r.length>0)&&(!c&&e.voice.proxyId===null||!t(e.error,`CONFLICT`,`LIMIT_EXCEEDED`)))throw n.showRefusal(e.error),e.error}return h.jsxs(c1,{onSubmit:async function(t){if(m.length===0)throw new u(M(`Choose a person first.`));let r=m.map(e=>({voice:e,votes:s.requireVotes(e)}));if(!t.has(hb))throw new u(M(`Tick the box to give your consent.`));if(g===`DRAW`&&!b)throw new u(M(`Draw your signature first.`));let a={CLICK:void 0,TYPE:v,DRAW:b},o={versionId:e.id,checksum:e.file.checksum,consentText:S,consentCheckboxId:hb,type:g,data:a[g],values:n.inputs(),device:{screenResolution:`${screen.width}x${screen.height}`}};await i(async()=>{let e=[];for(let{voice:t,votes:n}of r)e.push(await d6(t,{...o,votes:n}));return C(e),e})},children:[p&&h.jsx(pb,{voices:r,chosenIds:l,onChange:d}),!p&&h.jsx(e8,{voices:r,isVote:c}),o&&m.length>0&&h.jsx(rb,{ballots:s,voters:m,countBy:o.countBy}),c&&h.jsx(`p`,{className:`muted`,children:M(`A ballot is final. It is named, not secret: those who manage the vote see it.`)}),h.jsx(`div`,{className:`consent`,children:h.jsx(l0,{id:hb,name:hb,label:S},S)}),h.jsx(u0,{label:M(`How to sign`),value:g,onChange:function(e){_(e),x(void 0)},options:[{value:`CLICK`,label:M(`Click`)},{value:`TYPE`,label:M(`Type it`)},{value:`DRAW`,label:M(`Draw`)}]}),g===`TYPE`&&h.jsx(Z,{name:`data`,className:`signature-mark`,label:M(`Your full name`),autoComplete:`name`,value:v,onChange:e=>y(e.target.value),required:!0}),g===`DRAW`&&h.jsx(db,{onChange:x}),h.jsx(l1,{icon:c?eg:uh,label:gb(m,c)}),h.jsx(`p`,{className:`hint`,children:M(`The time, your network address and your browser are recorded with the signature.`)})]})}function e8({voices:[e],isVote:t}){let n=B(e?.proxyId&&M(`With the proxy of {names}`,{names:e.name}),t&&e?.unitNames.join(`, `));return n&&h.jsx(`strong`,{children:n})}function t8({versionId:e}){return h.jsx(f1,{variant:`ghost`,label:M(`Decline to sign`),children:h.jsx(m1,{title:M(`Decline to sign`),description:M(`Those who manage the document will see your answer. You can still sign later.`),submitLabel:M(`Decline`),isDestructive:!0,onSubmit:t=>fr(mu,{versionId:e,reason:t.optional(`reason`)}),children:h.jsx(o0,{name:`reason`,label:M(`Reason (optional)`)})})})}var n8=({viewerSignature:e,signingRequest:t})=>!e||t?.viewerSigner?.state===`DECLINED`,r8=({signingProgress:e,signingRequest:t})=>Q(e)&&!!t?.viewerVoices.some(({proxy:e,isOpen:t})=>!e&&t);function i8(e,t){let{document:n,signingRequest:r,signingProgress:i}=e,a=r?.viewerSigner;return(r?a:n.subject?.id===t)?a?.isBlocked?a8:a?.state===`WAITING`?`Others sign before you. This page will change when it is your turn.`:Q(i)&&!r8(e)?`Your unit has already voted. A unit's first ballot is its vote.`:null:Q(i)?`You have no vote here.`:`You are not asked to sign this version.`}var a8=`Your account is not allowed to sign. Ask an administrator.`,o8=`This document is signed on paper. Ask its sender for the sheet.`;function s8(e,t=!1){let{viewer:n,today:r}=V(),[i,a]=f.useState(),o=e.signingRequest,s=o?.viewerVoices??[],c=s.filter(({proxy:e})=>e),l=function(e,t){let{status:n,signingStatus:r,isExpired:i,document:a,signingRequest:o,signingProgress:s}=e,c=a.deletedAt||r===`REVOKED`||i;return n===`SUPERSEDED`?`A newer version has replaced this one.`:n===`DRAFT`||c?`This version cannot be signed.`:g0(s)?`The vote has closed.`:o?.deadline&&o.deadline<t?`The deadline has passed.`:null}(e,r),u=t?a8:null,d=o?.method===`MANUAL_PAPER`?o8:null,p=l??i8(e,n.id)??u??d,m=l??u??d?[]:c.filter(({isOpen:e})=>e),h=m.map(({user:e,proxy:t,party:n,unitNames:r})=>({...e,proxyId:t?.id??null,party:n,unitNames:r})),g=(n8(e)||r8(e))&&!p;if(g){let e=o?.viewerSigner?.party??null,t=s.find(({proxy:e})=>!e)?.unitNames??[];h.unshift({id:n.id,name:n.name,proxyId:null,party:e,unitNames:t})}let _=o?.fields.filter(({type:e,presetValue:t})=>!uv(e)&&t===null)??[],v=h.some(({party:e})=>_.some(t=>dv(t,e))),y=h.find(({id:e})=>e===i)??h[0],b=c.length>0&&!o?.viewerSigner?l??u??d:p;return{open:h,isOwnOpen:g,turn:y,takesTurns:v,setTurnId:a,reason:n8(e)?b:null,settled:c.filter(e=>!m.includes(e))}}function c8({version:e,signerName:t}){let{number:n,signingRequest:r,signingProgress:i}=e,a=n8(e)&&!g0(i);return h.jsxs(h.Fragment,{children:[B(t?M(`For {name}`,{name:t}):M(`Version {number}`,{number:n}),r&&M(`Requested by {name}`,r.requestedBy)),Q(i)&&h.jsx(m_,{version:e}),a&&h.jsx(__,{deadline:r?.deadline,isVote:Q(i)})]})}function l8({version:e,isBlocked:t,showsDetails:n,insteadOfForm:r,afterReceipt:i,proxyOffer:a}){let{version:o,attempts:s,send:c}=f6(e),{document:l,signingRequest:u,viewerSignature:d}=o,p=s8(o,t),m=p.open.length>0,g=n8(o),[_]=f.useState(g),v=s.some(({error:e})=>e!==void 0);m6(o);let y=gv(o,r?void 0:p.turn),b=u?.allowsProxies&&u.method===`IN_APP`&&p.isOwnOpen,x=g0(o.signingProgress)||!m&&!d,S=u?.fields.some(({areas:e})=>e.length>0),C=e=>h.jsx(py,{page:e,version:o,answers:y});return h.jsxs(h.Fragment,{children:[(g||m)&&u?.message&&h.jsxs(`figure`,{className:`sender-message`,children:[h.jsx(`blockquote`,{className:`prose`,dir:`auto`,children:u.message}),h.jsx(`figcaption`,{className:`hint`,children:u.requestedBy.name})]}),h.jsxs(`div`,{className:`split`,children:[l.deletedAt?h.jsx(H,{children:M(`The files of this document have been erased.`)}):h.jsx(f4,{file:{...o.file,versionId:o.id},overlay:S?C:void 0}),h.jsxs(`div`,{className:`stack`,children:[v&&h.jsx(u6,{attempts:s}),p.reason&&h.jsx(H,{children:M(p.reason)}),h.jsx(s6,{version:o}),x&&h.jsx(c6,{version:o}),m&&h.jsx(`div`,{className:`card stack`,children:h.jsx(u8,{version:o,voices:p,answers:y,insteadOfForm:r,send:c})}),b&&!y.current&&a,d&&h.jsxs(`div`,{className:`card stack`,children:[h.jsx(eb,{version:o,signature:d,isNew:_&&!g&&!m&&!v,showsDetails:n}),i]}),p.settled.length>0&&h.jsx(u3,{version:o,voices:p.settled}),h.jsx(f3,{changes:u?.changes})]})]})]})}function u8({version:e,voices:t,answers:n,insteadOfForm:r,send:i}){let a=e.signingRequest,o=a?.viewerSigner?.state===`DECLINED`,s=Q(e.signingProgress),c=t.takesTurns?t.turn:void 0,l=a?.method===`IN_APP`&&!s&&!o&&t.isOwnOpen;return h.jsxs(h.Fragment,{children:[h.jsx(nb,{isVote:s}),h.jsx(n3,{file:{...e.file,versionId:e.id},to:`signer`}),c&&!r&&t.open.some(({proxyId:e})=>e)&&h.jsx(mb,{voices:t}),o&&h.jsx(H,{tone:`warning`,children:e.viewerSignature?M(`Since your dispute you count as having declined. You can still sign yourself.`):M(`You declined to sign. You can still change your mind.`)}),a?.sharesSignedCopy&&!n.current&&h.jsx(`p`,{className:`muted`,children:M(`Every signer gets a copy with all the signatures and all that was filled in, yours too.`)}),a?.hasCopyRecipients&&!n.current&&h.jsx(`p`,{className:`muted`,children:M(`The sender has named other people who also get the signed copy, with your signature and answers.`)}),a?.method===`EXTERNAL_PROVIDER`?h.jsx(d8,{url:a.viewerSigner?.signingUrl}):r??h.jsx(ty,{answers:n,children:h.jsx(_b,{version:e,answers:n,voices:c?[c]:t.open,send:i},c?.id)}),l&&!n.current&&h.jsx(t8,{versionId:e.id})]})}function d8({url:e}){return!e||!/^https?:/.test(e)?h.jsx(H,{children:M(`Your link at the signing provider is not available. Ask whoever sent you the request.`)}):h.jsxs(`a`,{className:`button primary`,href:e,target:`_blank`,rel:`noreferrer`,children:[h.jsx(um,{}),M(`Sign with the provider`)]})}var f8=class extends f.Component{state={};static getDerivedStateFromError(e){return{error:e}}componentDidUpdate(e){this.state.error&&e.resetKey!==this.props.resetKey&&this.setState({error:void 0})}render(){return this.state.error?h.jsx(G,{error:this.state.error,action:h.jsx(q,{label:M(`Reload`),onClick:()=>location.reload()})}):this.props.children}};export{o0 as $,eu as $n,cf as $r,uh as $t,dv as A,ci as Ai,cc as An,sd as Ar,c_ as At,_0 as B,M as Bi,us as Bn,rl as Br,t_ as Bt,_y as C,da as Ci,pc as Cn,sl as Cr,W as Ct,sy as D,mi as Di,af as Dn,dc as Dr,h_ as Dt,oy as E,of as Ei,rf as En,ld as Er,m_ as Et,fv as F,ts as Fi,hs as Fn,ru as Fr,n_ as Ft,m0 as G,mr as Gi,po as Gn,fl as Gr,fg as Gt,g0 as H,ur as Hi,_o as Hn,nc as Hr,pg as Ht,av as I,ca as Ii,is as In,dl as Ir,e_ as It,i0 as J,sr as Ji,go as Jn,gi as Jr,dg as Jt,p0 as K,A as Ki,fo as Kn,ss as Kr,z as Kt,rv as L,j as Li,sf as Ln,fd as Lr,i_ as Lt,pv as M,id as Mi,cs as Mn,gs as Mr,gg as Mt,uv as N,ol as Ni,ma as Nn,to as Nr,r_ as Nt,cy as O,fi as Oi,ua as On,fc as Or,U as Ot,mv as P,rd as Pi,nd as Pn,ao as Pr,s_ as Pt,c0 as Q,v as Qi,nu as Qn,ud as Qr,eg as Qt,nv as R,ti as Ri,eo as Rn,_u as Rr,o_ as Rt,r2 as S,ls as Si,_l as Sn,oo as Sr,G as St,uy as T,cd as Ti,gu as Tn,dd as Tr,g_ as Tt,h0 as U,dr as Ui,hd as Un,pa as Ur,hg as Ut,tv as V,fr as Vi,es as Vn,ga as Vr,mg as Vt,Q as W,pr as Wi,co as Wn,lf as Wr,L as Wt,u0 as X,ar as Xi,sc as Xn,ea as Xr,B as Xt,f0 as Y,or as Yi,tu as Yn,os as Yr,R as Yt,s0 as Z,me as Zi,il as Zn,_i as Zr,ng as Zt,s2 as _,oi as _i,gd as _n,ii as _r,l1 as _t,rb as a,ad as ai,nm as an,lc as ar,t0 as at,i2 as b,ms as bi,lo as bn,df as br,i1 as bt,f3 as c,ho as ci,F as cn,ll as cr,Y as ct,i3 as d,pd as di,ul as dn,_c as dr,h1 as dt,aa as ei,ih as en,sa as er,Z as et,n3 as f,_a as fi,nl as fn,el as fr,d1 as ft,e4 as g,si as gi,nf as gn,iu as gr,c1 as gt,s4 as h,as as hi,tf as hn,ou as hr,m1 as ht,ib as i,td as ii,om as in,ia as ir,X as it,lv as j,od as ji,di as jn,hc as jr,V as jt,ey as k,ha as ki,pi as kn,ml as kr,H as kt,l3 as l,_s as li,ps as ln,uc as lr,J as lt,o4 as m,mo as mi,ef as mn,au as mr,f1 as mt,l8 as n,hl as ni,fm as nn,na as nr,r0 as nt,h6 as o,su as oi,em as on,io as or,e0 as ot,f4 as p,ra as pi,_d as pn,al as pr,p1 as pt,l0 as q,lr as qi,fs as qn,hi as qr,ug as qt,c8 as r,pl as ri,um as rn,ds as rr,n0 as rt,t6 as s,ed as si,gp as sn,li as sr,_1 as st,f8 as t,ai as ti,nh as tn,no as tr,d0 as tt,c3 as u,md as ui,ta as un,gc as ur,g1 as ut,m2 as v,tl as vi,oa as vn,ui as vr,a1 as vt,ly as w,fa as wi,ns as wn,mc as wr,__ as wt,n2 as x,rs as xi,ff as xn,so as xr,r1 as xt,g2 as y,ro as yi,uf as yn,uo as yr,q as yt,ev as z,ri as zi,la as zn,gl as zr,_g as zt};