const __vite__mapDeps=(i,m=__vite__mapDeps,d=(m.f||(m.f=["assets/PdfPages-BpNLV5KN.js","assets/rolldown-runtime-Dd404Og2.js","assets/preload-helper-CZI2k1Ux.js"])))=>i.map(i=>d[i]);
import{a as e}from"./rolldown-runtime-Dd404Og2.js";import{c as t,d as n,f as r,i,l as a,n as o,o as s,p as c,r as l,s as u,t as d}from"./preload-helper-CZI2k1Ux.js";var f=e(c(),1),p=f.createContext(!1),m=()=>f.useContext(p);p.Provider;var h=r(),g=f.createContext(void 0),_=e=>{let t=f.useContext(g);if(e)return e;if(!t)throw Error(`No QueryClient set, use QueryClientProvider to set one`);return t},v=({client:e,children:t})=>(f.useEffect(()=>(e.mount(),()=>{e.unmount()}),[e]),h.jsx(g.Provider,{value:e,children:t})),y=f.createContext(function(){let e=!1;return{clearReset:()=>{e=!1},reset:()=>{e=!0},isReset:()=>e}}()),ee=()=>f.useContext(y),b=class{constructor(){this.listeners=new Set,this.subscribe=this.subscribe.bind(this)}subscribe(e){return this.listeners.add(e),this.onSubscribe(),()=>{this.listeners.delete(e),this.onUnsubscribe()}}hasListeners(){return this.listeners.size>0}onSubscribe(){}onUnsubscribe(){}},x=new class extends b{#e;#t;#n;constructor(){super(),this.#n=e=>{if(typeof window<`u`&&window.addEventListener){let t=()=>e();return window.addEventListener(`visibilitychange`,t,!1),()=>{window.removeEventListener(`visibilitychange`,t)}}}}onSubscribe(){this.#t||this.setEventListener(this.#n)}onUnsubscribe(){this.hasListeners()||(this.#t?.(),this.#t=void 0)}setEventListener(e){this.#n=e,this.#t?.(),this.#t=e(e=>{typeof e==`boolean`?this.setFocused(e):this.onFocus()})}setFocused(e){this.#e!==e&&(this.#e=e,this.onFocus())}onFocus(){let e=this.isFocused();this.listeners.forEach(t=>{t(e)})}isFocused(){return typeof this.#e==`boolean`?this.#e:globalThis.document?.visibilityState!==`hidden`}},te={setTimeout:(e,t)=>setTimeout(e,t),clearTimeout:e=>clearTimeout(e),setInterval:(e,t)=>setInterval(e,t),clearInterval:e=>clearInterval(e)},S=new class{#e=te;setTimeoutProvider(e){this.#e=e}setTimeout(e,t){return this.#e.setTimeout(e,t)}clearTimeout(e){this.#e.clearTimeout(e)}setInterval(e,t){return this.#e.setInterval(e,t)}clearInterval(e){this.#e.clearInterval(e)}},ne=typeof window>`u`||`Deno`in globalThis;function C(){}function re(e,t){return typeof e==`function`?e(t):e}function ie(e){return typeof e==`number`&&e>=0&&e!==1/0}function ae(e,t){return Math.max(e+(t||0)-Date.now(),0)}function w(e,t){return typeof e==`function`?e(t):e}function oe(e,t){let{type:n=`all`,exact:r,fetchStatus:i,predicate:a,queryKey:o,stale:s}=e;if(o){if(r){if(t.queryHash!==ce(o,t.options))return!1}else if(!E(t.queryKey,o))return!1}if(n!==`all`){let e=t.isActive();if(n===`active`&&!e||n===`inactive`&&e)return!1}return!(typeof s==`boolean`&&t.isStale()!==s||i&&i!==t.state.fetchStatus||a&&!a(t))}function se(e,t){let{exact:n,status:r,predicate:i,mutationKey:a}=e;if(a){if(!t.options.mutationKey)return!1;if(n){if(T(t.options.mutationKey)!==T(a))return!1}else if(!E(t.options.mutationKey,a))return!1}return!(r&&t.state.status!==r||i&&!i(t))}function ce(e,t){return(t?.queryKeyHashFn||T)(e)}function T(e){return JSON.stringify(e,(e,t)=>pe(t)?Object.keys(t).sort().reduce((e,n)=>(e[n]=t[n],e),{}):t)}function E(e,t){if(e===t)return!0;if(typeof e!=typeof t)return!1;if(e&&t&&typeof e==`object`&&typeof t==`object`){if(Array.isArray(e)!==Array.isArray(t))return!1;if(Array.isArray(e)&&Array.isArray(t)){if(t.length>e.length)return!1;for(let n=0;n<t.length;n++)if(!E(e[n],t[n]))return!1;return!0}let n=Object.keys(t);for(let r of n)if(!E(e[r],t[r]))return!1;return!0}return!1}var le=Object.prototype.hasOwnProperty;function ue(e,t,n=0){if(e===t)return e;if(n>500)return t;let r=fe(e)&&fe(t);if(!r&&!(pe(e)&&pe(t)))return t;let i=(r?e:Object.keys(e)).length,a=r?t:Object.keys(t),o=a.length,s=r?Array(o):{},c=0;for(let l=0;l<o;l++){let o=r?l:a[l],u=e[o],d=t[o];if(u===d){s[o]=u,(r?l<i:le.call(e,o))&&c++;continue}if(u===null||d===null||typeof u!=`object`||typeof d!=`object`){s[o]=d;continue}let f=ue(u,d,n+1);s[o]=f,f===u&&c++}return i===o&&c===i?e:s}function de(e,t){if(!t||Object.keys(e).length!==Object.keys(t).length)return!1;for(let n of Object.keys(e))if(!le.call(t,n)||e[n]!==t[n])return!1;return!0}function fe(e){return Array.isArray(e)&&e.length===Object.keys(e).length}function pe(e){if(!me(e))return!1;let t=Object.getPrototypeOf(e),n=t?.constructor;if(n===void 0)return!0;if(typeof n!=`function`)return!1;let r=n.prototype;return!(!me(r)||!r.hasOwnProperty(`isPrototypeOf`)||t!==Object.prototype)}function me(e){return Object.prototype.toString.call(e)===`[object Object]`}function he(e,t,n){return typeof n.structuralSharing==`function`?n.structuralSharing(e,t):n.structuralSharing===!1?t:ue(e,t)}function ge(e){return e}function _e(e,t,n,r){let i=r?[t,...e]:[...e,t];return n&&i.length>n?r?i.slice(0,n):i.slice(-n):i}var et=Symbol();function tt(e,t){return!e.queryFn&&t?.initialPromise?()=>t.initialPromise:!e.queryFn||e.queryFn===et?()=>Promise.reject(Error(`Missing queryFn: '${e.queryHash}'`)):e.queryFn}function nt(e,t){return typeof e==`function`?e(...t):!!e}var rt=Symbol();function it(e,t,n,r){let i=!1,a;return Object.defineProperties(e,{[rt]:{value:r},signal:{enumerable:!0,get:()=>(a??=t(),i||(i=!0,a.aborted?n():a.addEventListener(`abort`,n,{once:!0})),a)}}),e}var at=()=>ne,ot=()=>at();function st(e){return{onFetch:(t,n)=>{let r=t.options,i=t.fetchOptions?.meta?.fetchMore?.direction,a=t.state.data?.pages||[],o=t.state.data?.pageParams||[],s={pages:[],pageParams:[]},c=0,l=async()=>{let n=!1,l=t,u=e=>{it(e,()=>t.signal,()=>n=!0,l[rt])},d=tt(t.options,t.fetchOptions),f=async(e,r,i)=>{if(n)return Promise.reject(t.signal.reason);if(r==null&&e.pages.length)return Promise.resolve(e);let a=(()=>{let e={client:t.client,queryKey:t.queryKey,pageParam:r,direction:i?`backward`:`forward`,meta:t.options.meta};return u(e),e})(),o=await d(a),{maxPages:s}=t.options;return{pages:_e(e.pages,o,s,i),pageParams:_e(e.pageParams,r,s,i)}};if(i&&a.length){let e=i===`backward`,t=e?lt:ct,n={pages:a,pageParams:o};s=await f(n,t(r,n),e)}else{let t=e??a.length;do{let e=c===0?o[0]===void 0?r.initialPageParam:o[0]:ct(r,s);if(c>0&&e==null)break;s=await f(s,e),c++}while(c<t)}return s};t.fetchFn=t.options.persister?()=>t.options.persister?.(l,{client:t.client,queryKey:t.queryKey,meta:t.options.meta,signal:t.signal},n):l}}}function ct(e,{pages:t,pageParams:n}){let r=t.length-1;return t.length>0?e.getNextPageParam(t[r],t,n[r],n):void 0}function lt(e,{pages:t,pageParams:n}){return t.length>0?e.getPreviousPageParam?.(t[0],t,n[0],n):void 0}function ut(e,t){return t?ct(e,t)!=null:!1}function dt(e,t){return!t||!e.getPreviousPageParam?!1:lt(e,t)!=null}var ft=function(e){setTimeout(e,0)},D=function(){let e=[],t=0,n=e=>{e()},r=e=>{e()},i=ft,a=r=>{t?e.push(r):i(()=>{n(r)})},o=()=>{let t=e;e=[],t.length&&i(()=>{r(()=>{t.forEach(e=>{n(e)})})})};return{batch:e=>{let n;t++;try{n=e()}finally{--t||o()}return n},batchCalls:e=>(...t)=>{a(()=>{e(...t)})},schedule:a,setNotifyFunction:e=>{n=e},setBatchNotifyFunction:e=>{r=e},setScheduler:e=>{i=e}}}(),pt=class{#e;destroy(){this.clearGcTimeout()}scheduleGc(){this.clearGcTimeout(),ie(this.gcTime)&&(this.#e=S.setTimeout(()=>{this.optionalRemove()},this.gcTime))}updateGcTime(e){this.gcTime=Math.max(this.gcTime||0,e??(ot()?1/0:3e5))}clearGcTimeout(){this.#e!==void 0&&(S.clearTimeout(this.#e),this.#e=void 0)}},O=new class extends b{#e=!0;#t;#n;constructor(){super(),this.#n=e=>{if(typeof window<`u`&&window.addEventListener){let t=()=>e(!0),n=()=>e(!1);return window.addEventListener(`online`,t,!1),window.addEventListener(`offline`,n,!1),()=>{window.removeEventListener(`online`,t),window.removeEventListener(`offline`,n)}}}}onSubscribe(){this.#t||this.setEventListener(this.#n)}onUnsubscribe(){this.hasListeners()||(this.#t?.(),this.#t=void 0)}setEventListener(e){this.#n=e,this.#t?.(),this.#t=e(this.setOnline.bind(this))}setOnline(e){this.#e!==e&&(this.#e=e,this.listeners.forEach(t=>{t(e)}))}isOnline(){return this.#e}};function mt(e){return Math.min(1e3*2**e,3e4)}function ht(e){return(e??`online`)!==`online`||O.isOnline()}var gt=class extends Error{constructor(e){super(`CancelledError`),this.revert=e?.revert,this.silent=e?.silent}};function _t(e){let t=!1,n=0,r,i=`pending`,a,o,s=new Promise((e,t)=>{a=e,o=t});s.catch(C);let c=()=>i!==`pending`,l=t=>{if(!c()){let n=new gt(t);h(n),e.onCancel?.(n)}},u=()=>{t=!0},d=()=>{t=!1},f=()=>x.isFocused()&&(e.networkMode===`always`||O.isOnline())&&e.canRun(),p=()=>ht(e.networkMode)&&e.canRun(),m=e=>{c()||(r?.(),i=`resolved`,a(e))},h=e=>{c()||(r?.(),i=`rejected`,o(e))},g=t=>new Promise(n=>{r=e=>{(c()||t())&&n(e)},e.onPause?.()}).then(()=>{r=void 0,c()||e.onContinue?.()}),_=()=>{if(c())return;let r,i=n===0?e.initialPromise:void 0;try{r=i??e.fn()}catch(e){r=Promise.reject(e)}Promise.resolve(r).then(m).catch(r=>{if(c())return;let i=e.retry??(ot()?0:3),a=e.retryDelay??mt,o=typeof a==`function`?a(n,r):a,s=i===!0||typeof i==`number`&&n<i||typeof i==`function`&&i(n,r);t||!s?h(r):(n++,e.onFail?.(n,r),function(e){return new Promise(t=>{S.setTimeout(t,e)})}(o).then(()=>c()||f()?void 0:g(f)).then(()=>{t?h(r):_()}))})};return{promise:s,status:()=>i,cancel:l,continue:()=>(r?.(),s),cancelRetry:u,continueRetry:d,canStart:p,start:()=>(p()?_():g(p).then(_),s)}}var en=class extends pt{#e;#t;#n;#r;#i;#a;#o;#s;#c;constructor(e){super(),this.#c=!1,this.#s=e.defaultOptions,this.setOptions(e.options),this.observers=[],this.#i=e.client,this.#r=this.#i.getQueryCache(),this.queryKey=e.queryKey,this.queryHash=e.queryHash,this.#t=rn(this.options),this.state=e.state??this.#t,this.scheduleGc()}get meta(){return this.options.meta}get queryType(){return this.#e}get promise(){return this.#a?.promise}setOptions(e){if(this.options={...this.#s,...e},e?._type&&(this.#e=e._type),this.updateGcTime(this.options.gcTime),this.state&&this.state.data===void 0){let e=rn(this.options);e.data!==void 0&&(this.setState(nn(e.data,e.dataUpdatedAt)),this.#t=e)}}optionalRemove(){!this.observers.length&&this.state.fetchStatus===`idle`&&this.#r.remove(this)}setData(e,t){let n=he(this.state.data,e,this.options);return this.#u({data:n,type:`success`,dataUpdatedAt:t?.updatedAt,manual:t?.manual}),n}setState(e){this.#u({type:`setState`,state:e})}cancel(e){let t=this.#a?.promise;return this.#a?.cancel(e),t?t.then(C).catch(C):Promise.resolve()}destroy(){this.cancel({silent:!0}),super.destroy()}get resetState(){return this.#t}reset(){this.destroy(),this.setState(this.resetState)}isActive(){return this.observers.some(e=>w(e.options.enabled,this)!==!1)}isDisabled(){return this.getObserversCount()>0?!this.isActive():this.options.queryFn===et||!this.isFetched()}isFetched(){return this.state.dataUpdateCount+this.state.errorUpdateCount>0}isStatic(){return this.state.data!==void 0&&this.getObserversCount()>0&&this.observers.some(e=>w(e.options.staleTime,this)===`static`)}isStale(){return this.getObserversCount()>0?this.observers.some(e=>e.getCurrentResult().isStale):this.state.data===void 0||this.state.isInvalidated}isStaleByTime(e=0){return this.state.data===void 0?!0:e===`static`?!1:this.state.isInvalidated?!0:!ae(this.state.dataUpdatedAt,e)}onFocus(){this.observers.find(e=>e.shouldFetchOnWindowFocus())?.refetch({cancelRefetch:!1}),this.#a?.continue()}onOnline(){this.observers.find(e=>e.shouldFetchOnReconnect())?.refetch({cancelRefetch:!1}),this.#a?.continue()}addObserver(e){this.observers.includes(e)||(this.observers.push(e),this.clearGcTimeout(),this.#r.notify({type:`observerAdded`,query:this,observer:e}))}removeObserver(e){let t=this.observers.indexOf(e);t!==-1&&(this.observers.splice(t,1),this.observers.length||(this.#a&&(this.#c||this.state.fetchStatus===`paused`&&this.state.status===`pending`?this.#a.cancel({revert:!0}):this.#a.cancelRetry()),this.#l()),this.#r.notify({type:`observerRemoved`,query:this,observer:e}))}getObserversCount(){return this.observers.length}invalidate(){this.state.isInvalidated||this.#u({type:`invalidate`})}async fetch(e,t){if(this.state.fetchStatus!==`idle`&&this.#a?.status()!==`rejected`){if(this.state.data!==void 0&&t?.cancelRefetch)this.cancel({silent:!0});else if(this.#a&&this.#o)return this.#a.continueRetry(),this.#o}if(e&&this.setOptions(e),!this.options.queryFn){let e=this.observers.find(e=>e.options.queryFn);e&&this.setOptions(e.options)}let n=new AbortController,r=e=>{Object.defineProperties(e,{[rt]:{value:n.signal,enumerable:!0},signal:{enumerable:!0,get:()=>(this.#c=!0,n.signal)}})},i=()=>{let e=tt(this.options,t),n=(()=>{let e={client:this.#i,queryKey:this.queryKey,meta:this.meta};return r(e),e})();return this.#c=!1,this.options.persister?this.options.persister(e,n,this):e(n)},a=(()=>{let e={fetchOptions:t,options:this.options,queryKey:this.queryKey,client:this.#i,state:this.state,fetchFn:i};return r(e),e})();(this.#e===`infinite`?st(this.options.pages):this.options.behavior)?.onFetch(a,this),this.#n=this.state,(this.state.fetchStatus===`idle`||this.state.fetchMeta!==a.fetchOptions?.meta)&&this.#u({type:`fetch`,meta:a.fetchOptions?.meta});let o=this.#a=_t({initialPromise:t?.initialPromise,fn:a.fetchFn,onCancel:e=>{e instanceof gt&&e.revert&&this.setState({...this.#n,fetchStatus:`idle`}),n.abort()},onFail:(e,t)=>{this.#u({type:`failed`,failureCount:e,error:t})},onPause:()=>{this.#u({type:`pause`})},onContinue:()=>{this.#u({type:`continue`})},retry:a.options.retry,retryDelay:a.options.retryDelay,networkMode:a.options.networkMode,canRun:()=>!0}),s=(async()=>{try{let e=await o.promise;if(e===void 0)throw Error(`${this.queryHash} data is undefined`);return this.setData(e),this.#r.config.onSuccess?.(e,this),this.#r.config.onSettled?.(e,this.state.error,this),e}catch(e){if(e instanceof gt){if(e.silent){if(this.#a!==o&&this.#o)return this.#o;throw e}if(e.revert){if(this.state.data===void 0)throw e;return this.state.data}}throw this.#u({type:`error`,error:e}),this.#r.config.onError?.(e,this),this.#r.config.onSettled?.(this.state.data,e,this),e}finally{this.#a===o&&(this.#a=void 0,this.#o=void 0),this.#l()}})();return this.#o=s,o.start(),s}#l(){this.#r.get(this.queryHash)===this&&this.scheduleGc()}#u(e){let t=t=>{switch(e.type){case`failed`:return{...t,fetchFailureCount:e.failureCount,fetchFailureReason:e.error};case`pause`:return{...t,fetchStatus:`paused`};case`continue`:return{...t,fetchStatus:`fetching`};case`fetch`:return{...t,...tn(t.data,this.options),fetchMeta:e.meta??null};case`success`:{let n={...t,...nn(e.data,e.dataUpdatedAt),dataUpdateCount:t.dataUpdateCount+1,...!e.manual&&{fetchStatus:`idle`,fetchFailureCount:0,fetchFailureReason:null}};return this.#n=e.manual?n:void 0,n}case`error`:{let n=e.error;return{...t,error:n,errorUpdateCount:t.errorUpdateCount+1,errorUpdatedAt:Date.now(),fetchFailureCount:t.fetchFailureCount+1,fetchFailureReason:n,fetchStatus:`idle`,status:`error`,isInvalidated:!0}}case`invalidate`:return{...t,isInvalidated:!0};case`setState`:return{...t,...e.state}}};this.state=t(this.state),D.batch(()=>{this.observers.slice().forEach(e=>{e.onQueryUpdate()}),this.#r.notify({query:this,type:`updated`,action:e})})}};function tn(e,t){return{fetchFailureCount:0,fetchFailureReason:null,fetchStatus:ht(t.networkMode)?`fetching`:`paused`,...e===void 0&&{error:null,status:`pending`}}}function nn(e,t){return{data:e,dataUpdatedAt:t??Date.now(),error:null,isInvalidated:!1,status:`success`}}function rn(e){let t=typeof e.initialData==`function`?e.initialData():e.initialData,n=t!==void 0,r=n?typeof e.initialDataUpdatedAt==`function`?e.initialDataUpdatedAt():e.initialDataUpdatedAt:0;return{data:t,dataUpdateCount:0,dataUpdatedAt:n?r??Date.now():0,error:null,errorUpdateCount:0,errorUpdatedAt:0,fetchFailureCount:0,fetchFailureReason:null,fetchMeta:null,isInvalidated:!1,status:n?`success`:`pending`,fetchStatus:`idle`}}var an=class extends b{#e;#t=void 0;#n=void 0;#r=void 0;#i;#a;#o;#s;#c;#l;#u;#d;#f;#p=new Set;constructor(e,t){super(),this.options=t,this.#e=e,this.#a=null,this.bindMethods(),this.setOptions(t)}bindMethods(){this.refetch=this.refetch.bind(this)}onSubscribe(){this.listeners.size===1&&(this.#t.addObserver(this),on(this.#t,this.options)?this.#m():this.updateResult(),this.#y())}onUnsubscribe(){this.hasListeners()||this.destroy()}shouldFetchOnReconnect(){return sn(this.#t,this.options,this.options.refetchOnReconnect)}shouldFetchOnWindowFocus(){return sn(this.#t,this.options,this.options.refetchOnWindowFocus)}destroy(){this.listeners=new Set,this.#b(),this.#x(),this.#t.removeObserver(this)}setOptions(e){let t=this.options,n=this.#t;if(this.options=this.#e.defaultQueryOptions(e),this.options.enabled!==void 0&&typeof this.options.enabled!=`boolean`&&typeof this.options.enabled!=`function`&&typeof w(this.options.enabled,this.#t)!=`boolean`)throw Error(`Expected enabled to be a boolean or a callback that returns a boolean`);this.#S(),this.#t.setOptions(this.options),t._defaulted&&!de(this.options,t)&&this.#e.getQueryCache().notify({type:`observerOptionsUpdated`,query:this.#t,observer:this});let r=this.hasListeners();r&&cn(this.#t,n,this.options,t)&&this.#m(),this.updateResult(),r&&(this.#t!==n||w(this.options.enabled,this.#t)!==w(t.enabled,this.#t)||w(this.options.staleTime,this.#t)!==w(t.staleTime,this.#t))&&this.#g();let i=this.#_();r&&(this.#t!==n||w(this.options.enabled,this.#t)!==w(t.enabled,this.#t)||i!==this.#f)&&this.#v(i)}getOptimisticResult(e){let t=this.#e.getQueryCache().build(this.#e,e),n=this.createResult(t,e);return de(this.getCurrentResult(),n)||(this.#r=n,this.#i=e),n}getCurrentResult(){return this.#r}trackResult(e,t){return new Proxy(e,{get:(e,n)=>(this.trackProp(n),t?.(n),Reflect.get(e,n))})}trackProp(e){this.#p.add(e)}getCurrentQuery(){return this.#t}refetch({...e}={}){return this.fetch({...e})}fetchOptimistic(e){let t=this.#e.defaultQueryOptions(e),n=this.#e.getQueryCache().build(this.#e,t),r=()=>{},i,a=new Promise(e=>{i=e,r=this.#e.getQueryCache().subscribe(i=>{i.type===`updated`&&i.query.queryHash===n.queryHash&&n.state.data!==void 0&&(r(),e(this.createResult(n,t)))})});return Promise.race([n.fetch(t).then(()=>{let e=this.createResult(n,t);return i?.(e),e}).finally(()=>{r()}),a])}fetch(e){return this.#m({...e,cancelRefetch:e.cancelRefetch??!0}).then(()=>(this.updateResult(),this.#r))}#m(e){this.#S();let t=this.#t.fetch(this.options,e);return e?.throwOnError||(t=t.catch(C)),t}#h(e){return!ot()&&w(this.options.enabled,this.#t)!==!1&&ie(e)}#g(){this.#b();let e=w(this.options.staleTime,this.#t);if(this.#r.isStale||!this.#h(e))return;let t=ae(this.#r.dataUpdatedAt,e)+1;this.#u=S.setTimeout(()=>{this.#r.isStale||this.updateResult()},t)}#_(){return w(this.options.refetchInterval,this.#t)??!1}#v(e){this.#x(),this.#f=e,this.#f!==0&&this.#h(this.#f)&&(this.#d=S.setInterval(()=>{(this.options.refetchIntervalInBackground||x.isFocused())&&this.#m()},this.#f))}#y(){this.#g(),this.#v(this.#_())}#b(){this.#u!==void 0&&(S.clearTimeout(this.#u),this.#u=void 0)}#x(){this.#d!==void 0&&(S.clearInterval(this.#d),this.#d=void 0)}createResult(e,t){let n=this.#t,r=this.options,i=this.#r,a=this.#i,o=e===n?this.#n:e.state,{state:s}=e,c={...s},l=!1,u;if(t._optimisticResults){let i=this.hasListeners(),a=!i&&on(e,t),o=i&&cn(e,n,t,r);(a||o)&&(c={...c,...tn(s.data,e.options)}),t._optimisticResults===`isRestoring`&&(c.fetchStatus=`idle`)}let{error:d,errorUpdatedAt:f,status:p}=c;u=c.data;let m=!1;if(t.placeholderData!==void 0&&u===void 0&&p===`pending`){let e,n=i?.isPlaceholderData&&t.placeholderData===a?.placeholderData;n?(e=i.data,m=!0):e=typeof t.placeholderData==`function`?t.placeholderData(this.#l?.state.data,this.#l):t.placeholderData,(n||e!==void 0)&&(p=`success`,u=he(t.select&&!m?this.#s:i?.data,e,t),l=!0)}if(t.select&&u!==void 0&&!m){if(u===this.#s&&t.select===this.#o)u=this.#c;else try{this.#o=t.select,this.#s=u,u=t.select(u),u=he(i?.data,u,t),this.#c=u,this.#a=null}catch(e){this.#a=e}}else u===void 0&&(this.#s=void 0,this.#a=null);this.#a&&(d=this.#a,u=this.#c,f=i?.error===d?i.errorUpdatedAt:Date.now(),p=`error`,l=!1);let h=c.fetchStatus===`fetching`,g=p===`pending`,_=p===`error`,v=g&&h,y=u!==void 0;return{status:p,fetchStatus:c.fetchStatus,isPending:g,isSuccess:p===`success`,isError:_,isInitialLoading:v,isLoading:v,data:u,dataUpdatedAt:c.dataUpdatedAt,error:d,errorUpdatedAt:f,failureCount:c.fetchFailureCount,failureReason:c.fetchFailureReason,errorUpdateCount:c.errorUpdateCount,isFetched:e.isFetched(),isFetchedAfterMount:c.dataUpdateCount>o.dataUpdateCount||c.errorUpdateCount>o.errorUpdateCount,isFetching:h,isRefetching:h&&!g,isLoadingError:_&&!y,isPaused:c.fetchStatus===`paused`,isPlaceholderData:l,isRefetchError:_&&y,isStale:ln(e,t),refetch:this.refetch,isEnabled:w(t.enabled,e)!==!1}}updateResult(){let e=this.#r,t=this.createResult(this.#t,this.options);if(this.#i=this.options,this.#t.state.data!==void 0&&(this.#l=this.#t),de(t,e))return;this.#r=t;let n=(()=>{if(!e)return!0;let{notifyOnChangeProps:t}=this.options,n=typeof t==`function`?t():t;if(n===`all`||!n&&!this.#p.size||this.options.throwOnError&&this.#r.error!==e.error)return!0;for(let t of n??this.#p)if(this.#r[t]!==e[t])return!0;return!1})();D.batch(()=>{n&&this.listeners.forEach(e=>{e(this.#r)}),this.#e.getQueryCache().notify({query:this.#t,type:`observerResultsUpdated`})})}#S(){let e=this.#e.getQueryCache().build(this.#e,this.options);if(e===this.#t)return;let t=this.#t;this.#t=e,this.#n=e.state,this.hasListeners()&&(t?.removeObserver(this),e.addObserver(this))}onQueryUpdate(){this.updateResult(),this.hasListeners()&&this.#y()}};function on(e,t){return function(e,t){return w(t.enabled,e)!==!1&&e.state.data===void 0&&(e.state.status!==`error`||w(t.retryOnMount,e)!==!1)}(e,t)||e.state.data!==void 0&&sn(e,t,t.refetchOnMount)}function sn(e,t,n){if(w(t.enabled,e)!==!1&&w(t.staleTime,e)!==`static`){let r=w(n,e);return r===`always`||r!==!1&&ln(e,t)}return!1}function cn(e,t,n,r){return(e!==t||w(r.enabled,e)===!1)&&(!n.suspense||e.state.status!==`error`)&&ln(e,n)}function ln(e,t){return w(t.enabled,e)!==!1&&e.isStaleByTime(w(t.staleTime,e))}var un=class extends an{constructor(e,t){super(e,t)}bindMethods(){super.bindMethods(),this.fetchNextPage=this.fetchNextPage.bind(this),this.fetchPreviousPage=this.fetchPreviousPage.bind(this)}setOptions(e){e._type=`infinite`,super.setOptions(e)}getOptimisticResult(e){return e._type=`infinite`,super.getOptimisticResult(e)}fetchNextPage(e){return this.fetch({...e,meta:{fetchMore:{direction:`forward`}}})}fetchPreviousPage(e){return this.fetch({...e,meta:{fetchMore:{direction:`backward`}}})}createResult(e,t){let{state:n}=e,r=super.createResult(e,t),{isFetching:i,isRefetching:a,isError:o,isRefetchError:s}=r,c=n.fetchMeta?.fetchMore?.direction,l=o&&c===`forward`,u=i&&c===`forward`,d=o&&c===`backward`,f=i&&c===`backward`;return{...r,fetchNextPage:this.fetchNextPage,fetchPreviousPage:this.fetchPreviousPage,hasNextPage:ut(t,n.data),hasPreviousPage:dt(t,n.data),isFetchNextPageError:l,isFetchingNextPage:u,isFetchPreviousPageError:d,isFetchingPreviousPage:f,isRefetchError:s&&!l&&!d,isRefetching:a&&!u&&!f}}},dn=class extends pt{#e;#t;#n;#r;constructor(e){super(),this.#e=e.client,this.mutationId=e.mutationId,this.#n=e.mutationCache,this.#t=[],this.state=e.state||fn(),this.setOptions(e.options),this.scheduleGc()}setOptions(e){this.options=e,this.updateGcTime(this.options.gcTime)}get meta(){return this.options.meta}addObserver(e){this.#t.includes(e)||(this.#t.push(e),this.clearGcTimeout(),this.#n.notify({type:`observerAdded`,mutation:this,observer:e}))}removeObserver(e){this.#t=this.#t.filter(t=>t!==e),this.#n.has(this)&&this.scheduleGc(),this.#n.notify({type:`observerRemoved`,mutation:this,observer:e})}optionalRemove(){this.#t.length||(this.state.status===`pending`?this.scheduleGc():this.#n.remove(this))}continue(){return this.#r?.continue()??(this.state.status===`pending`?this.execute(this.state.variables):Promise.resolve())}async execute(e){let t=()=>{this.#i({type:`continue`})},n={client:this.#e,meta:this.options.meta,mutationKey:this.options.mutationKey},r=this.#r=_t({fn:()=>this.options.mutationFn?this.options.mutationFn(e,n):Promise.reject(Error(`No mutationFn found`)),onFail:(e,t)=>{this.#i({type:`failed`,failureCount:e,error:t})},onPause:()=>{this.#i({type:`pause`})},onContinue:t,retry:this.options.retry??0,retryDelay:this.options.retryDelay,networkMode:this.options.networkMode,canRun:()=>this.#n.canRun(this)}),i=this.state.status===`pending`,a=!r.canStart();try{if(i)t();else{this.#i({type:`pending`,variables:e,isPaused:a}),this.#n.config.onMutate&&await this.#n.config.onMutate(e,this,n);let t=await this.options.onMutate?.(e,n);t!==this.state.context&&this.#i({type:`pending`,context:t,variables:e,isPaused:a})}this.state.isPaused&&r.canStart()&&t();let o=await r.start();return await this.#n.config.onSuccess?.(o,e,this.state.context,this,n),await this.options.onSuccess?.(o,e,this.state.context,n),await this.#n.config.onSettled?.(o,null,this.state.variables,this.state.context,this,n),await this.options.onSettled?.(o,null,e,this.state.context,n),this.#i({type:`success`,data:o}),o}catch(t){try{await this.#n.config.onError?.(t,e,this.state.context,this,n)}catch(e){Promise.reject(e)}try{await this.options.onError?.(t,e,this.state.context,n)}catch(e){Promise.reject(e)}try{await this.#n.config.onSettled?.(void 0,t,this.state.variables,this.state.context,this,n)}catch(e){Promise.reject(e)}try{await this.options.onSettled?.(void 0,t,e,this.state.context,n)}catch(e){Promise.reject(e)}throw this.#i({type:`error`,error:t}),t}finally{this.#r===r&&(this.#r=void 0),this.#n.runNext(this)}}#i(e){let t=t=>{switch(e.type){case`failed`:return{...t,failureCount:e.failureCount,failureReason:e.error};case`pause`:return{...t,isPaused:!0};case`continue`:return{...t,isPaused:!1};case`pending`:return{...t,context:e.context,data:void 0,failureCount:0,failureReason:null,error:null,isPaused:e.isPaused,status:`pending`,variables:e.variables,submittedAt:Date.now()};case`success`:return{...t,data:e.data,failureCount:0,failureReason:null,error:null,status:`success`,isPaused:!1};case`error`:return{...t,data:void 0,error:e.error,failureCount:t.failureCount+1,failureReason:e.error,isPaused:!1,status:`error`}}};this.state=t(this.state),D.batch(()=>{this.#t.forEach(t=>{t.onMutationUpdate(e)}),this.#n.notify({mutation:this,type:`updated`,action:e})})}};function fn(){return{context:void 0,data:void 0,error:null,failureCount:0,failureReason:null,isPaused:!1,status:`idle`,variables:void 0,submittedAt:0}}var pn=class extends b{#e;#t;#n;constructor(e={}){super(),this.config=e,this.#e=new Set,this.#t=new Map,this.#n=0}build(e,t,n){let r=new dn({client:e,mutationCache:this,mutationId:++this.#n,options:e.defaultMutationOptions(t),state:n});return this.add(r),r}add(e){this.#e.add(e);let t=k(e);if(typeof t==`string`){let n=this.#t.get(t);n?n.push(e):this.#t.set(t,[e])}this.notify({type:`added`,mutation:e})}remove(e){if(this.#e.delete(e)){e.destroy();let t=k(e);if(typeof t==`string`){let n=this.#t.get(t);if(n){if(n.length>1){let t=n.indexOf(e);t!==-1&&n.splice(t,1)}else n[0]===e&&this.#t.delete(t)}}}this.notify({type:`removed`,mutation:e})}has(e){return this.#e.has(e)}canRun(e){let t=k(e);if(typeof t==`string`){let n=this.#t.get(t)?.find(e=>e.state.status===`pending`);return!n||n===e}return!0}runNext(e){let t=k(e);return typeof t==`string`?(this.#t.get(t)?.find(t=>t!==e&&t.state.isPaused))?.continue()??Promise.resolve():Promise.resolve()}clear(){D.batch(()=>{let e=this.getAll();this.#e.clear(),this.#t.clear(),e.forEach(e=>e.destroy()),e.forEach(e=>{this.notify({type:`removed`,mutation:e})})})}getAll(){return Array.from(this.#e)}find(e){let t={exact:!0,...e};return this.getAll().find(e=>se(t,e))}findAll(e={}){return this.getAll().filter(t=>se(e,t))}notify(e){D.batch(()=>{this.listeners.forEach(t=>{t(e)})})}resumePausedMutations(){let e=this.getAll().filter(e=>e.state.isPaused);return D.batch(()=>Promise.all(e.map(e=>e.continue().catch(C))))}};function k(e){return e.options.scope?.id}var mn=class extends b{#e;constructor(e={}){super(),this.config=e,this.#e=new Map}build(e,t,n){let r=t.queryKey,i=t.queryHash??ce(r,t),a=this.get(i);return a||(a=new en({client:e,queryKey:r,queryHash:i,options:e.defaultQueryOptions(t),state:n,defaultOptions:e.getQueryDefaults(r)}),this.add(a)),a}add(e){this.#e.has(e.queryHash)||(this.#e.set(e.queryHash,e),this.notify({type:`added`,query:e}))}remove(e){this.#e.get(e.queryHash)===e&&(e.destroy(),this.#e.delete(e.queryHash),this.notify({type:`removed`,query:e}))}clear(){D.batch(()=>{this.getAll().forEach(e=>{this.remove(e)})})}get(e){return this.#e.get(e)}getAll(){return[...this.#e.values()]}find(e){let t={exact:!0,...e};return this.getAll().find(e=>oe(t,e))}findAll(e={}){let t=this.getAll();return Object.keys(e).length>0?t.filter(t=>oe(e,t)):t}notify(e){D.batch(()=>{this.listeners.forEach(t=>{t(e)})})}onFocus(){D.batch(()=>{this.getAll().forEach(e=>{e.onFocus()})})}onOnline(){D.batch(()=>{this.getAll().forEach(e=>{e.onOnline()})})}},hn=class{#e;#t;#n;#r;#i;#a;#o;#s;constructor(e={}){this.#e=e.queryCache||new mn,this.#t=e.mutationCache||new pn,this.#n=e.defaultOptions||{},this.#r=new Map,this.#i=new Map,this.#a=0}mount(){this.#a++,this.#a===1&&(this.#o=x.subscribe(async e=>{e&&(await this.resumePausedMutations(),this.#e.onFocus())}),this.#s=O.subscribe(async e=>{e&&(await this.resumePausedMutations(),this.#e.onOnline())}))}unmount(){this.#a--,this.#a===0&&(this.#o?.(),this.#o=void 0,this.#s?.(),this.#s=void 0)}isFetching(e){return this.#e.findAll({...e,fetchStatus:`fetching`}).length}isMutating(e){return this.#t.findAll({...e,status:`pending`}).length}getQueryData(e){let t=this.defaultQueryOptions({queryKey:e});return this.#e.get(t.queryHash)?.state.data}ensureQueryData(e){let t=this.defaultQueryOptions(e),n=this.#e.build(this,t),r=n.state.data;return r===void 0?this.fetchQuery(e):(e.revalidateIfStale&&n.isStaleByTime(w(t.staleTime,n))&&this.prefetchQuery(t),Promise.resolve(r))}getQueriesData(e){return this.#e.findAll(e).map(({queryKey:e,state:t})=>[e,t.data])}setQueryData(e,t,n){let r=this.defaultQueryOptions({queryKey:e}),i=re(t,this.#e.get(r.queryHash)?.state.data);if(i!==void 0)return this.#e.build(this,r).setData(i,{...n,manual:!0})}setQueriesData(e,t,n){return D.batch(()=>this.#e.findAll(e).map(({queryKey:e})=>[e,this.setQueryData(e,t,n)]))}getQueryState(e){let t=this.defaultQueryOptions({queryKey:e});return this.#e.get(t.queryHash)?.state}removeQueries(e){let t=this.#e;D.batch(()=>{t.findAll(e).forEach(e=>{t.remove(e)})})}resetQueries(e,t){let n=this.#e;return D.batch(()=>{let r=n.findAll(e),i=new Set(r);return r.forEach(e=>{e.reset()}),this.refetchQueries({type:`active`,predicate:e=>i.has(e)},t)})}cancelQueries(e,t={}){let n={revert:!0,...t},r=D.batch(()=>this.#e.findAll(e).map(e=>e.cancel(n)));return Promise.all(r).then(C).catch(C)}invalidateQueries(e,t={}){return D.batch(()=>(this.#e.findAll(e).forEach(e=>{e.invalidate()}),e?.refetchType===`none`?Promise.resolve():this.refetchQueries({...e,type:e?.refetchType??e?.type??`active`},t)))}refetchQueries(e,t={}){let n={...t,cancelRefetch:t.cancelRefetch??!0},r=D.batch(()=>this.#e.findAll(e).filter(e=>!e.isDisabled()&&!e.isStatic()).map(e=>{let t=e.fetch(void 0,n),r=e.state.fetchStatus===`paused`;return(!n.throwOnError||r)&&(t=t.catch(C)),r?Promise.resolve():t}));return Promise.all(r).then(C)}async query(e){let t=this.defaultQueryOptions(e);t.retry===void 0&&(t.retry=!1);let n=this.#e.build(this,t),r=n.isStaleByTime(w(t.staleTime,n))?await n.fetch(t):n.state.data,i=t.select;return i?i(r):r}fetchQuery(e){let t=this.defaultQueryOptions(e);t.retry===void 0&&(t.retry=!1);let n=this.#e.build(this,t);return n.isStaleByTime(w(t.staleTime,n))?n.fetch(t):Promise.resolve(n.state.data)}prefetchQuery(e){return this.fetchQuery(e).then(C).catch(C)}infiniteQuery(e){return e._type=`infinite`,this.query(e)}fetchInfiniteQuery(e){return e._type=`infinite`,this.fetchQuery(e)}prefetchInfiniteQuery(e){return this.fetchInfiniteQuery(e).then(C).catch(C)}ensureInfiniteQueryData(e){return e._type=`infinite`,this.ensureQueryData(e)}resumePausedMutations(){return O.isOnline()?this.#t.resumePausedMutations():Promise.resolve()}getQueryCache(){return this.#e}getMutationCache(){return this.#t}getDefaultOptions(){return this.#n}setDefaultOptions(e){this.#n=e}setQueryDefaults(e,t){this.#r.set(T(e),{queryKey:e,defaultOptions:t})}getQueryDefaults(e){let t=[...this.#r.values()],n={};return t.forEach(t=>{E(e,t.queryKey)&&Object.assign(n,t.defaultOptions)}),n}setMutationDefaults(e,t){this.#i.set(T(e),{mutationKey:e,defaultOptions:t})}getMutationDefaults(e){let t=[...this.#i.values()],n={};return t.forEach(t=>{E(e,t.mutationKey)&&Object.assign(n,t.defaultOptions)}),n}defaultQueryOptions(e){if(e._defaulted)return e;let t={...this.#n.queries,...this.getQueryDefaults(e.queryKey),...e,_defaulted:!0};return t.queryHash||=ce(t.queryKey,t),t.refetchOnReconnect===void 0&&(t.refetchOnReconnect=t.networkMode!==`always`),t.throwOnError===void 0&&(t.throwOnError=!!t.suspense),!t.networkMode&&t.persister&&(t.networkMode=`offlineFirst`),t.queryFn===et&&(t.enabled=!1),t}defaultMutationOptions(e){return e?._defaulted?e:{...this.#n.mutations,...e?.mutationKey&&this.getMutationDefaults(e.mutationKey),...e,_defaulted:!0}}clear(){this.#e.clear(),this.#t.clear()}},gn=(e,t,n)=>{let r=n?.state.status===`error`&&typeof e.throwOnError==`function`?nt(e.throwOnError,[n.state.error,n]):e.throwOnError;(e.suspense||r)&&(t.isReset()||(e.retryOnMount=!1))},_n=e=>{f.useEffect(()=>{e.clearReset()},[e])},er=({result:e,errorResetBoundary:t,throwOnError:n,query:r,suspense:i})=>e.isError&&!t.isReset()&&!e.isFetching&&r&&(i&&e.data===void 0||nt(n,[e.error,r])),tr=e=>{if(e.suspense){let t=1e3,n=e=>e===`static`?e:Math.max(e??t,t),r=e.staleTime;e.staleTime=typeof r==`function`?(...e)=>n(r(...e)):n(r),typeof e.gcTime==`number`&&(e.gcTime=Math.max(e.gcTime,t))}},nr=(e,t)=>e?.suspense&&t.isPending,rr=(e,t,n)=>t.fetchOptimistic(e).catch(()=>{n.clearReset()});function ir(e,t,n){let r=m(),i=ee(),a=_(n),o=a.defaultQueryOptions(e),s=a.getQueryCache().get(o.queryHash),c=e.subscribed!==!1;o._optimisticResults=r?`isRestoring`:c?`optimistic`:void 0,tr(o),gn(o,i,s),_n(i);let[l]=f.useState(()=>new t(a,o)),u=l.getOptimisticResult(o);f.useEffect(()=>{l.setOptions(o)},[o,l]);let d=!r&&c;if(f.useSyncExternalStore(f.useCallback(e=>{let t=d?l.subscribe(D.batchCalls(e)):C;return l.updateResult(),t},[l,d]),()=>l.getCurrentResult(),()=>l.getCurrentResult()),nr(o,u))throw rr(o,l,i);if(er({result:u,errorResetBoundary:i,throwOnError:o.throwOnError,query:s,suspense:o.suspense}))throw u.error;return o.notifyOnChangeProps?u:l.trackResult(u)}function ar(e,t){return ir(e,an,t)}var A={current:()=>void 0,replace:async()=>void 0};function or(e){A=e}async function j(e,n,r){let i=r??A.current();try{return await sr(e,n,i)}catch(a){if(r!==void 0||!i||!t(a,`UNAUTHENTICATED`))throw a;let o=await A.replace(i);if(!o)throw a;return sr(e,n,o)}}async function sr(e,t,n){let r=await(await fetch(`/graphql`,{method:`POST`,headers:{"Content-Type":`application/json`,...n&&{Authorization:`Bearer ${n}`}},body:JSON.stringify({query:e.toString(),variables:t})}).catch(()=>{throw new s(`OFFLINE`)})).json().catch(()=>({}));if(r.errors?.[0])throw s.from(r.errors[0]);if(!r.data)throw new s(`UNAVAILABLE`);return r.data}function cr(e){let{pathname:t,search:n,hash:r}=new URL(e,location.href);return location.origin+t+n+r}var lr=new hn({defaultOptions:{queries:{networkMode:`always`,retry:(e,n)=>e<2&&t(n,`OFFLINE`,`UNAVAILABLE`,`RATE_LIMITED`)}}}),ur=()=>lr.invalidateQueries();async function dr(e,t){let n=await j(e,t);return await ur(),n}function fr(e,t,{enabled:n,keepPrevious:r}={}){return ar({queryKey:[e.toString(),t],queryFn:()=>j(e,t),enabled:n,placeholderData:r?ge:void 0})}function pr(e,t,n){return function(e,t){return ir(e,un,t)}({queryKey:[e.toString(),t,`pages`],initialPageParam:null,queryFn:async({pageParam:r})=>n(await j(e,{...t,after:r}))??null,getNextPageParam:e=>e?.pageInfo.hasNextPage?e.pageInfo.endCursor:null,select:({pages:e})=>e.flatMap(e=>e?.nodes??[]),placeholderData:ge})}var mr=`countersign.language`,hr={},M=o(`en`);async function gr(e){hr=e===`es`?(await d(async()=>{let{default:e}=await import(`./spanish-BAbEjuSy.js`);return{default:e}},[])).default:{},document.documentElement.lang=e,M.set(e)}function _r(){return gr((i.get(mr)??navigator.languages.find(e=>/^e[ns]\b/.test(e)))?.startsWith(`es`)?`es`:`en`)}function ei(e){return i.set(mr,e),gr(e)}function N(e,t={}){return(hr[e]??e).replace(/{(\w+)}/g,(e,n)=>t[n]?.toLocaleString(M.get())??e)}function ti(e,t,n){return N(e===1?t:n,{count:e})}var P=class extends String{__apiType;value;__meta__;constructor(e,t){super(e),this.value=e,this.__meta__=t}toString(){return this.value}};new P(`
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
    `,{fragmentName:`Person`}),new P(`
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
    `,{fragmentName:`ListedUnit`}),new P(`
    fragment Level on Permission {
  level
  resource {
    key
  }
}
    `,{fragmentName:`Level`}),new P(`
    fragment RosterResult on ImportRosterPayload {
  applied
  created
  updated
  unchanged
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
    `,{fragmentName:`RosterResult`}),new P(`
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
    `,{fragmentName:`ListedToken`}),new P(`
    fragment ListedWebhook on Webhook {
  id
  url
  eventTypes
  isEnabled
  createdBy {
    name
  }
}
    `,{fragmentName:`ListedWebhook`}),new P(`
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
    `,{fragmentName:`Page`}),new P(`
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
    `,{fragmentName:`ThumbnailFile`}),new P(`
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}
    `,{fragmentName:`Progress`}),new P(`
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
    `,{fragmentName:`Request`}),new P(`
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
    `,{fragmentName:`SignerNames`}),new P(`
    fragment SigningCard on Document {
  id
  title
  viewerCan
  currentVersion {
    createdAt
    signingStatus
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
}`,{fragmentName:`SigningCard`}),new P(`
    fragment ListedVersion on DocumentVersion {
  id
  number
  createdAt
  signingStatus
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
}`,{fragmentName:`ListedVersion`}),new P(`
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
  signingStatus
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
}`,{fragmentName:`ListedDocument`}),new P(`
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
}`,{fragmentName:`StoredFile`}),new P(`
    fragment Version on DocumentVersion {
  id
  number
  status
  signingStatus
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
}`,{fragmentName:`Version`}),new P(`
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
  signingStatus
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
}`,{fragmentName:`FullDocument`}),new P(`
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
}`,{fragmentName:`Attachment`}),new P(`
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}
    `,{fragmentName:`Limits`}),new P(`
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
}`,{fragmentName:`TypeRules`}),new P(`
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
    `,{fragmentName:`LinkToken`}),new P(`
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
    `,{fragmentName:`Grant`}),new P(`
    fragment Explanation on AccessExplanation {
  allowed
  rule
  reason
}
    `,{fragmentName:`Explanation`}),new P(`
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
  viewerCanDispute
}
    `,{fragmentName:`SignatureOrigin`}),new P(`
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
  viewerCanDispute
}`,{fragmentName:`OwnSignature`}),new P(`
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
    `,{fragmentName:`SignerChange`}),new P(`
    fragment NamedField on Field {
  name
  label
  type
  party
}
    `,{fragmentName:`NamedField`}),new P(`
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
}`,{fragmentName:`FullField`}),new P(`
    fragment VersionToSign on DocumentVersion {
  id
  number
  status
  signingStatus
  signedAt
  isExpired
  file {
    ...StoredFile
  }
  document {
    id
    title
    description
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
}`,{fragmentName:`VersionToSign`}),new P(`
    fragment ListedLink on SigningLink {
  id
  kind
  createdAt
  expiresAt
  createdBy {
    name
  }
}
    `,{fragmentName:`ListedLink`}),new P(`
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
}`,{fragmentName:`SignerTrail`}),new P(`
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
}`,{fragmentName:`SigningVersion`}),new P(`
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
  viewerCanDispute
}`,{fragmentName:`ListedSignature`});var ni=new P(`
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
}`),ri=new P(`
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
}`),ii=new P(`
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
}`),ai=new P(`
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
}`),oi=new P(`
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
}`),si=new P(`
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
}`),ci=new P(`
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
}`),li=new P(`
    mutation CreateUser($input: CreateUserInput!) {
  createUser(input: $input) {
    warnings
  }
}
    `),ui=new P(`
    mutation UpdateUser($input: UpdateUserInput!) {
  updateUser(input: $input) {
    warnings
  }
}
    `),di=new P(`
    mutation CreateUnit($input: CreateUnitInput!) {
  createUnit(input: $input) {
    unit {
      id
    }
  }
}
    `),fi=new P(`
    mutation UpdateUnit($input: UpdateUnitInput!) {
  updateUnit(input: $input) {
    unit {
      id
    }
  }
}
    `),pi=new P(`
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
    `),mi=new P(`
    mutation SetPermissions($userId: ID!, $permissions: [PermissionInput!]!) {
  setPermissions(userId: $userId, permissions: $permissions) {
    user {
      id
    }
  }
}
    `),hi=new P(`
    mutation SetRole($input: SetRoleInput!) {
  setRole(input: $input) {
    role {
      key
    }
  }
}
    `),gi=new P(`
    mutation SetResource($key: String!, $label: String!) {
  setResource(key: $key, label: $label) {
    resource {
      key
    }
  }
}
    `),_i=new P(`
    mutation ApplyRoleDefaults($overwrite: Boolean!) {
  applyRoleDefaults(input: {overwrite: $overwrite}) {
    changed
  }
}
    `),ea=new P(`
    mutation ImportRoster($uploadId: ID!, $dryRun: Boolean!) {
  importRoster(uploadId: $uploadId, dryRun: $dryRun) {
    ...RosterResult
  }
}
    fragment RosterResult on ImportRosterPayload {
  applied
  created
  updated
  unchanged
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
}`),ta=new P(`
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
}`),na=new P(`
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
}`),ra=new P(`
    query Settings {
  organization {
    name
    timeZone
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
}`),ia=new P(`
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
    `),aa=new P(`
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
  signingStatus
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
}`),oa=new P(`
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
}`),sa=new P(`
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
}`),ca=new P(`
    mutation CreateToken($input: CreateAccessTokenInput!) {
  createAccessToken(input: $input) {
    secret
  }
}
    `),la=new P(`
    mutation UpdateOrganization($input: UpdateOrganizationInput!) {
  updateOrganization(input: $input) {
    organization {
      id
    }
  }
}
    `),ua=new P(`
    mutation UpdateRules($input: UpdateDocumentTypeRulesInput!) {
  updateDocumentTypeRules(input: $input) {
    organization {
      id
    }
  }
}
    `),da=new P(`
    mutation RunLifecycle {
  runLifecycle {
    remindersSent
    expired
    deleted
    deletionsFailed
  }
}
    `),fa=new P(`
    mutation CreateWebhook($url: String!, $eventTypes: [String!]!) {
  createWebhook(url: $url, eventTypes: $eventTypes) {
    secret
  }
}
    `),pa=new P(`
    mutation DeleteWebhook($id: ID!) {
  deleteWebhook(id: $id) {
    deletedId
  }
}
    `),ma=new P(`
    mutation RetryDelivery($id: ID!) {
  retryDelivery(id: $id) {
    delivery {
      id
    }
  }
}
    `),ha=new P(`
    query EventCursor {
  eventCursor
}
    `),ga=new P(`
    subscription Changes($after: String!) {
  events(after: $after) {
    cursor
  }
}
    `),_a=new P(`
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
}`),eo=new P(`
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
}`),to=new P(`
    query EventTypes {
  eventTypes
}
    `),no=new P(`
    query Totals {
  dashboard {
    documents
    pendingSigning
    pastDeadline
    expiringIn30Days
    expired
  }
}
    `),ro=new P(`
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
    signingStatus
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
}`),io=new P(`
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
    `),ao=new P(`
    query Documents($filter: DocumentFilter, $after: String) {
  documents(filter: $filter, first: 24, after: $after) {
    pageInfo {
      ...Page
    }
    nodes {
      ...ListedDocument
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
  signingStatus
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
}`),oo=new P(`
    query Document($id: ID!) {
  document(id: $id) {
    ...FullDocument
  }
}
    fragment Version on DocumentVersion {
  id
  number
  status
  signingStatus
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
}`),so=new P(`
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
  signingStatus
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
}`),co=new P(`
    mutation CreateDocument($input: CreateDocumentInput!) {
  createDocument(input: $input) {
    document {
      id
    }
  }
}
    `),lo=new P(`
    mutation UpdateDocument($input: UpdateDocumentInput!) {
  updateDocument(input: $input) {
    document {
      id
    }
  }
}
    `),uo=new P(`
    mutation DeleteDocument($id: ID!) {
  deleteDocument(id: $id) {
    deletedId
  }
}
    `),fo=new P(`
    mutation TransferDocument($id: ID!, $userId: ID!) {
  transferDocument(id: $id, userId: $userId) {
    document {
      viewerCan
    }
  }
}
    `),po=new P(`
    mutation SetRegistered($documentId: ID!, $registered: Boolean!) {
  setRegistered(documentId: $documentId, registered: $registered) {
    document {
      id
    }
  }
}
    `),mo=new P(`
    mutation SetLegalHold($documentId: ID!, $held: Boolean!, $reason: String!) {
  setLegalHold(documentId: $documentId, held: $held, reason: $reason) {
    document {
      id
    }
  }
}
    `),ho=new P(`
    mutation CreateVersion($input: CreateVersionInput!) {
  createVersion(input: $input) {
    version {
      id
    }
  }
}
    `),go=new P(`
    mutation UpdateDraft($input: UpdateDraftInput!) {
  updateDraft(input: $input) {
    version {
      id
    }
  }
}
    `),_o=new P(`
    mutation DiscardDraft($versionId: ID!) {
  discardDraft(versionId: $versionId) {
    deletedId
  }
}
    `),es=new P(`
    mutation IssueVersion($versionId: ID!, $repeat: Boolean!) {
  issueVersion(versionId: $versionId, repeatSigningRequest: $repeat) {
    version {
      id
    }
  }
}
    `),ts=new P(`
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
}`),ns=new P(`
    mutation AddAttachment($input: AddAttachmentInput!) {
  addAttachment(input: $input) {
    attachment {
      id
    }
  }
}
    `),rs=new P(`
    mutation UpdateAttachment($input: UpdateAttachmentInput!) {
  updateAttachment(input: $input) {
    attachment {
      id
    }
  }
}
    `),is=new P(`
    mutation DeleteAttachment($id: ID!) {
  deleteAttachment(id: $id) {
    attachment {
      id
    }
  }
}
    `),as=new P(`
    mutation RestoreAttachment($id: ID!) {
  restoreAttachment(id: $id) {
    attachment {
      id
    }
  }
}
    `),os=new P(`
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
}`),ss=new P(`
    query SignedCopy($id: ID!) {
  version(id: $id) {
    signedCopy {
      url
    }
  }
}
    `),cs=new P(`
    query OwnSignedCopy($id: ID!) {
  version(id: $id) {
    viewerSignature {
      signedCopy {
        url
      }
    }
  }
}
    `),ls=new P(`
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
}`),us=new P(`
    query FileLink($id: ID!) {
  node(id: $id) {
    ... on File {
      download {
        url
      }
    }
  }
}
    `),ds=new P(`
    query VersionFileLink($id: ID!) {
  version(id: $id) {
    file {
      download {
        url
      }
    }
  }
}
    `),fs=new P(`
    query FileThumbnail($id: ID!) {
  node(id: $id) {
    ... on File {
      thumbnail {
        url
      }
    }
  }
}
    `),ps=new P(`
    mutation CreateUpload($input: CreateUploadInput!) {
  createUpload(input: $input) {
    uploadId
    url
  }
}
    `),ms=new P(`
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
    `),hs=new P(`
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
}`),gs=new P(`
    mutation RenewSigningLink($code: String!) {
  renewSigningLink(code: $code)
}
    `),_s=new P(`
    mutation RequestEmailCode {
  requestEmailCode {
    expiresIn
  }
}
    `),ec=new P(`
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
}`),tc=new P(`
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
}`),nc=new P(`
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
    `),rc=new P(`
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
    `),ic=new P(`
    query Authentication {
  authentication
}
    `),ac=new P(`
    query Roles {
  roles {
    key
    name
    rank
  }
}
    `),oc=new P(`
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
    `),sc=new P(`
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
  }
}
    `),cc=new P(`
    query SignInOptions {
  server {
    canSendMail
    identityProviderUrl
  }
}
    `),lc=new P(`
    mutation RequestSignInLink($email: String!) {
  requestSignInLink(email: $email) {
    expiresIn
  }
}
    `),uc=new P(`
    mutation SignIn($code: String!) {
  signIn(code: $code) {
    secret
    accessToken {
      id
    }
  }
}
    `),dc=new P(`
    mutation RevokeToken($id: ID!) {
  revokeAccessToken(id: $id) {
    deletedId
  }
}
    `),fc=new P(`
    mutation ConfirmAddressChange($code: String!) {
  confirmAddressChange(code: $code) {
    email
  }
}
    `),pc=new P(`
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
}`),mc=new P(`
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
}`),hc=new P(`
    mutation GrantAccess($input: GrantAccessInput!) {
  grantAccess(input: $input) {
    grant {
      id
    }
  }
}
    `),gc=new P(`
    mutation RevokeAccess($grantId: ID!) {
  revokeAccess(grantId: $grantId) {
    deletedId
  }
}
    `),_c=new P(`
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
      signingRequest {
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
}`),el=new P(`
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
  viewerCanDispute
}`),tl=new P(`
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
  viewerCanDispute
}`),nl=new P(`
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
}
fragment VersionToSign on DocumentVersion {
  id
  number
  status
  signingStatus
  signedAt
  isExpired
  file {
    ...StoredFile
  }
  document {
    id
    title
    description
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
}`),rl=new P(`
    query SignatureReceipt($id: ID!) {
  node(id: $id) {
    ... on Signature {
      receipt {
        url
      }
    }
  }
}
    `),il=new P(`
    query SignatureCertificate($id: ID!) {
  node(id: $id) {
    ... on Signature {
      certificate {
        url
      }
    }
  }
}
    `),al=new P(`
    query OwnReceipt($id: ID!) {
  version(id: $id) {
    viewerSignature {
      receipt {
        url
      }
    }
  }
}
    `),ol=new P(`
    query OwnCertificate($id: ID!) {
  version(id: $id) {
    viewerSignature {
      certificate {
        url
      }
    }
  }
}
    `),sl=new P(`
    mutation MarkOpened($versionId: ID!) {
  markOpened(versionId: $versionId) {
    __typename
  }
}
    `),cl=new P(`
    mutation SignDocument($input: SignDocumentInput!) {
  signDocument(input: $input) {
    signature {
      id
    }
  }
}
    `),ll=new P(`
    mutation DeclineToSign($versionId: ID!, $reason: String) {
  declineToSign(versionId: $versionId, reason: $reason) {
    version {
      id
    }
  }
}
    `),ul=new P(`
    mutation DisputeSignature($signatureId: ID!, $reason: String!) {
  disputeSignature(signatureId: $signatureId, reason: $reason) {
    signature {
      id
    }
  }
}
    `),dl=new P(`
    mutation CreateSigningLink($input: CreateSigningLinkInput!) {
  createSigningLink(input: $input) {
    url
    signingLink {
      expiresAt
    }
  }
}
    `),fl=new P(`
    mutation RevokeSigningLink($id: ID!) {
  revokeSigningLink(id: $id) {
    deletedId
  }
}
    `),pl=new P(`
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
}`),ml=new P(`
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
}`),hl=new P(`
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
    `),gl=new P(`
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
}`),_l=new P(`
    query VersionCertificate($id: ID!) {
  version(id: $id) {
    certificate {
      url
    }
  }
}
    `),eu=new P(`
    query SignersExport($id: ID!) {
  version(id: $id) {
    signingRequest {
      export {
        url
      }
    }
  }
}
    `),tu=new P(`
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
    `),nu=new P(`
    mutation RequestSignatures($input: RequestSignaturesInput!) {
  requestSignatures(input: $input) {
    version {
      id
    }
  }
}
    `),ru=new P(`
    mutation UpdateSigners($versionId: ID!, $add: [SignersInput!]!, $remove: [SignersInput!]!) {
  updateSigners(versionId: $versionId, add: $add, remove: $remove) {
    version {
      id
    }
  }
}
    `),iu=new P(`
    mutation RemindSigners($versionId: ID!) {
  remindSigners(versionId: $versionId) {
    reminded
  }
}
    `),au=new P(`
    mutation SetSigningDeadline($versionId: ID!, $deadline: Date) {
  setSigningDeadline(versionId: $versionId, deadline: $deadline) {
    version {
      id
    }
  }
}
    `),ou=new P(`
    mutation RecordPaperSignature($input: RecordPaperSignatureInput!) {
  recordPaperSignature(input: $input) {
    signature {
      id
    }
  }
}
    `),su=new P(`
    mutation RevokeSigning($versionId: ID!, $reason: String!) {
  revokeSigning(versionId: $versionId, reason: $reason) {
    version {
      id
    }
  }
}
    `),cu=e=>(e.match(/\d+[xX]\d+|[A-Z]?[a-z]+|[A-Z]|\d+/g)??[]).join(`-`).toLowerCase();function lu(e,t,n=[]){if(t==null)throw Error(`[lucide]: iconNode is required when icon name is used`);return{name:cu(e),size:24,node:t,...n.length>0?{aliases:n}:{}}}var uu=e=>{let t=``,n=!1;for(let r of e)r===`-`||r===`_`||r<=` `?n=t.length>0:(t.length===0?t+=r.toLowerCase():t+=n?r.toUpperCase():r,n=!1);return t},du=e=>{let t=uu(e);return t.charAt(0).toUpperCase()+t.slice(1)},fu=(...e)=>{let t=new Set;for(let n of e)if(typeof n==`string`)for(let e of n.split(/\s+/))e&&t.add(e);return[...t].join(` `)},F={xmlns:`http://www.w3.org/2000/svg`,width:24,height:24,viewBox:`0 0 24 24`,fill:`none`,stroke:`currentColor`,"stroke-width":2,"stroke-linecap":`round`,"stroke-linejoin":`round`};function pu(e){return e!=null}function mu(e,t={}){let n=t.attributeNames??{},r=e=>n[e]??e,i=e.size??e.width??F.width,a=e.size??e.height??F.height,o=e.aliases?.filter(e=>typeof e==`string`&&e.trim()!==``).map(e=>`lucide-${e}`)??[],s=[...e.name?[`lucide-${e.name}`]:[],...o],c=t.className?.split(` `).filter(Boolean)??[],l=t.includeDefaultClasses===!1?fu(...c):fu(`lucide`,...s,...c),u=t.strokeWidth??F[`stroke-width`];if(t.absoluteStrokeWidth){let n=Number(u)*Number(e.size??e.width??F.width)/Number(t.size??t.width??F.width);Number.isFinite(n)&&(u=n)}return[`svg`,{...Object.entries(F).reduce((e,[t,n])=>(e[r(t)]=n,e),{}),...`color`in t&&t.color&&{[r(`stroke`)]:t.color},...`size`in t&&pu(t.size)&&{[r(`width`)]:t.size,[r(`height`)]:t.size},...`width`in t&&pu(t.width)&&{[r(`width`)]:t.width},...`height`in t&&pu(t.height)&&{[r(`height`)]:t.height},[r(`stroke-width`)]:u,...l&&{[r(`class`)]:l},[r(`viewBox`)]:`0 0 ${i} ${a}`,...t.hasA11yProp===!1?{[r(`aria-hidden`)]:`true`}:{},...`attributes`in t&&t.attributes},e.node.map(e=>{let[n,i,a]=e,o=t.nonScalingStroke?{[r(`vector-effect`)]:`non-scaling-stroke`,...i}:i;return a?[n,o,a]:[n,o]})]}function hu(e,t={}){return mu(e,{...t,attributeNames:{...t.attributeNames,class:`className`,"stroke-width":`strokeWidth`,"stroke-linecap":`strokeLinecap`,"stroke-linejoin":`strokeLinejoin`,"vector-effect":`vectorEffect`}})}var gu=e=>{if(typeof e!=`object`||!e)return!1;for(let t in e)if(Object.prototype.hasOwnProperty.call(e,t)&&(t.startsWith(`aria-`)||t===`role`||t===`title`)&&e[t]!=null)return!0;return!1},_u=f.createContext({}),ed=()=>f.useContext(_u),td=f.forwardRef(({color:e,size:t,width:n,height:r,strokeWidth:i,absoluteStrokeWidth:a,nonScalingStroke:o,className:s=``,children:c,iconNode:l=[],icon:u={node:l,aliases:[],size:24},...d},p)=>{let{size:m=24,strokeWidth:h=2,absoluteStrokeWidth:g=!1,nonScalingStroke:_=!1,color:v=`currentColor`,className:y=``}=ed()??{},ee=gu(d),[b,x,te=[]]=hu(u,{color:e??v,width:n??t??m,height:r??t??m,strokeWidth:i??h,absoluteStrokeWidth:a??g,nonScalingStroke:o??_,className:fu(y,s),hasA11yProp:ee,attributes:d});return f.createElement(b,{ref:p,...x},[...te.map(([e,t])=>f.createElement(e,t)),...Array.isArray(c)?c:[c]])});function I(e,t=[],n=[]){let r=typeof e==`string`?lu(e,t,n):e,i=f.forwardRef(({className:e,...t},n)=>f.createElement(td,{ref:n,icon:r,className:e,...t}));return r.name&&(i.displayName=du(r.name)),i}var nd={name:`arrow-down`,size:24,node:[[`path`,{d:`M12 5v14`,key:`s699le`}],[`path`,{d:`m19 12-7 7-7-7`,key:`1idqje`}]]};nd.node;var rd=I(nd),id={name:`arrow-left`,size:24,node:[[`path`,{d:`m12 19-7-7 7-7`,key:`1l729n`}],[`path`,{d:`M19 12H5`,key:`x3x0zl`}]]};id.node;var ad=I(id),od={name:`arrow-right`,size:24,node:[[`path`,{d:`M5 12h14`,key:`1ays0h`}],[`path`,{d:`m12 5 7 7-7 7`,key:`xquz4c`}]]};od.node;var sd=I(od),cd={name:`badge-check`,size:24,node:[[`path`,{d:`M3.85 8.62a4 4 0 0 1 4.78-4.77 4 4 0 0 1 6.74 0 4 4 0 0 1 4.78 4.78 4 4 0 0 1 0 6.74 4 4 0 0 1-4.77 4.78 4 4 0 0 1-6.75 0 4 4 0 0 1-4.78-4.77 4 4 0 0 1 0-6.76`,key:`18242g`}],[`path`,{d:`m16 9-5.5 5.5L8 12`,key:`xofnsj`}]],aliases:[`verified`]};cd.node;var ld=I(cd),ud={name:`calendar-clock`,size:24,node:[[`path`,{d:`M16 2v3`,key:`otl347`}],[`path`,{d:`M17 15.5v1.7l1 .625`,key:`100ewj`}],[`path`,{d:`M21 8.936V5a2 2 0 0 0-2-2H5a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h3.935`,key:`bb81qd`}],[`path`,{d:`M3 9h9.873`,key:`7y8bi6`}],[`path`,{d:`M8 2v3`,key:`1ioesn`}],[`circle`,{cx:`17`,cy:`17`,r:`5`,key:`1op1d2`}]]};ud.node;var dd=I(ud),fd={name:`check`,size:24,node:[[`path`,{d:`M20 6 9 17l-5-5`,key:`1gmf2c`}]]};fd.node;var pd=I(fd),md={name:`circle-check`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`path`,{d:`m16 9-5.5 5.5L8 12`,key:`xofnsj`}]],aliases:[`check-circle-2`]};md.node;var hd=I(md),gd={name:`circle-exclamation-point`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`line`,{x1:`12`,x2:`12`,y1:`8`,y2:`12`,key:`1pkeuh`}],[`line`,{x1:`12`,x2:`12.01`,y1:`16`,y2:`16`,key:`4dfq90`}]],aliases:[`alert-circle`,`circle-alert`]};gd.node;var _d=I(gd),ef={name:`download`,size:24,node:[[`path`,{d:`M12 15V3`,key:`m9g1x1`}],[`path`,{d:`M21 15v4a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2v-4`,key:`ih7n3h`}],[`path`,{d:`m7 10 5 5 5-5`,key:`brsn70`}]]};ef.node;var tf=I(ef),nf={name:`eraser`,size:24,node:[[`path`,{d:`M21 21H8a2 2 0 0 1-1.42-.587l-3.994-3.999a2 2 0 0 1 0-2.828l10-10a2 2 0 0 1 2.829 0l5.999 6a2 2 0 0 1 0 2.828L12.834 21`,key:`g5wo59`}],[`path`,{d:`m5.082 11.09 8.828 8.828`,key:`1wx5vj`}]]};nf.node;var rf=I(nf),af={name:`external-link`,size:24,node:[[`path`,{d:`M15 3h6v6`,key:`1q9fwt`}],[`path`,{d:`M10 14 21 3`,key:`gplh6r`}],[`path`,{d:`M18 13v6a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V8a2 2 0 0 1 2-2h6`,key:`a6xqqp`}]]};af.node;var of=I(af),sf={name:`file-badge`,size:24,node:[[`path`,{d:`M13 22h5a2 2 0 0 0 2-2V8a2.4 2.4 0 0 0-.706-1.706l-3.588-3.588A2.4 2.4 0 0 0 14 2H6a2 2 0 0 0-2 2v3.3`,key:`cvl1xm`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`m7.69 16.479 1.29 4.88a.5.5 0 0 1-.698.591l-1.843-.849a1 1 0 0 0-.879.001l-1.846.85a.5.5 0 0 1-.692-.593l1.29-4.88`,key:`1ff7gj`}],[`circle`,{cx:`6`,cy:`14`,r:`3`,key:`a1xfv6`}]],aliases:[`file-badge-2`]};sf.node;var cf=I(sf),lf={name:`file-check`,size:24,node:[[`path`,{d:`M6 22a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.704.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2z`,key:`1oefj6`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`m9 15 2 2 4-4`,key:`1grp1n`}]]};lf.node;var uf=I(lf),df={name:`file-lock`,size:24,node:[[`path`,{d:`M4 9.8V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.706.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2h-3`,key:`1432pc`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`M9 17v-2a2 2 0 0 0-4 0v2`,key:`168m41`}],[`rect`,{width:`8`,height:`5`,x:`3`,y:`17`,rx:`1`,key:`o8vfew`}]],aliases:[`file-lock-2`]};df.node;var ff=I(df),pf={name:`file-text`,size:24,node:[[`path`,{d:`M6 22a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.704.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2z`,key:`1oefj6`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`M10 9H8`,key:`b1mrlr`}],[`path`,{d:`M16 13H8`,key:`t4e002`}],[`path`,{d:`M16 17H8`,key:`z1uh3a`}]]};pf.node;var mf=I(pf),hf={name:`flag`,size:24,node:[[`path`,{d:`M4 22V4a1 1 0 0 1 .4-.8A6 6 0 0 1 8 2c3 0 5 2 7.333 2q2 0 3.067-.8A1 1 0 0 1 20 4v10a1 1 0 0 1-.4.8A6 6 0 0 1 16 16c-3 0-5-2-8-2a6 6 0 0 0-4 1.528`,key:`1jaruq`}]]};hf.node;var L=I(hf),gf={name:`info`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`path`,{d:`M12 16v-4`,key:`1dtifu`}],[`path`,{d:`M12 8h.01`,key:`e9boi3`}]]};gf.node;var _f=I(gf),ep={name:`loader-circle`,size:24,node:[[`path`,{d:`M21 12a9 9 0 1 1-6.219-8.56`,key:`13zald`}]],aliases:[`loader-2`]};ep.node;var tp=I(ep),np={name:`pen-line`,size:24,node:[[`path`,{d:`M13 21h8`,key:`1jsn5i`}],[`path`,{d:`M21.174 6.812a1 1 0 0 0-3.986-3.987L3.842 16.174a2 2 0 0 0-.5.83l-1.321 4.352a.5.5 0 0 0 .623.622l4.353-1.32a2 2 0 0 0 .83-.497z`,key:`1a8usu`}]],aliases:[`edit-3`]};np.node;var rp=I(np),ip={name:`receipt-text`,size:24,node:[[`path`,{d:`M13 16H8`,key:`wsln4y`}],[`path`,{d:`M14 8H8`,key:`1l3xfs`}],[`path`,{d:`M16 12H8`,key:`1fr5h0`}],[`path`,{d:`M4 3a1 1 0 0 1 1-1 1.3 1.3 0 0 1 .7.2l.933.6a1.3 1.3 0 0 0 1.4 0l.934-.6a1.3 1.3 0 0 1 1.4 0l.933.6a1.3 1.3 0 0 0 1.4 0l.933-.6a1.3 1.3 0 0 1 1.4 0l.934.6a1.3 1.3 0 0 0 1.4 0l.933-.6A1.3 1.3 0 0 1 19 2a1 1 0 0 1 1 1v18a1 1 0 0 1-1 1 1.3 1.3 0 0 1-.7-.2l-.933-.6a1.3 1.3 0 0 0-1.4 0l-.934.6a1.3 1.3 0 0 1-1.4 0l-.933-.6a1.3 1.3 0 0 0-1.4 0l-.933.6a1.3 1.3 0 0 1-1.4 0l-.934-.6a1.3 1.3 0 0 0-1.4 0l-.933.6a1.3 1.3 0 0 1-.7.2 1 1 0 0 1-1-1z`,key:`ycz6yz`}]]};ip.node;var ap=I(ip),op={name:`search`,size:24,node:[[`path`,{d:`m21 21-4.34-4.34`,key:`14j7rj`}],[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}]]};op.node;var sp=I(op),cp={name:`triangle-exclamation-point`,size:24,node:[[`path`,{d:`m21.73 18-8-14a2 2 0 0 0-3.48 0l-8 14A2 2 0 0 0 4 21h16a2 2 0 0 0 1.73-3`,key:`wmoenq`}],[`path`,{d:`M12 9v4`,key:`juzpu7`}],[`path`,{d:`M12 17h.01`,key:`p32p05`}]],aliases:[`alert-triangle`,`triangle-alert`]};cp.node;var lp=I(cp),up={name:`x`,size:24,node:[[`path`,{d:`M18 6 6 18`,key:`1bl5f8`}],[`path`,{d:`m6 6 12 12`,key:`d8bk6v`}]]};up.node;var dp=I(up),fp={name:`zoom-in`,size:24,node:[[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}],[`line`,{x1:`21`,x2:`16.65`,y1:`21`,y2:`16.65`,key:`13gj7c`}],[`line`,{x1:`11`,x2:`11`,y1:`8`,y2:`14`,key:`1vmskp`}],[`line`,{x1:`8`,x2:`14`,y1:`11`,y2:`11`,key:`durymu`}]]};fp.node;var pp=I(fp),mp={name:`zoom-out`,size:24,node:[[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}],[`line`,{x1:`21`,x2:`16.65`,y1:`21`,y2:`16.65`,key:`13gj7c`}],[`line`,{x1:`8`,x2:`14`,y1:`11`,y2:`11`,key:`durymu`}]]};mp.node;var hp=I(mp),gp=864e5,_p=1024,em=2**20,R=()=>navigator.languages.find(e=>e.startsWith(M.get()))??M.get();function z(e){let t=e.includes(`T`)?void 0:`UTC`;return new Date(e).toLocaleDateString(R(),{dateStyle:`medium`,timeZone:t})}var B=e=>new Date(e).toLocaleString(R(),{dateStyle:`medium`,timeStyle:`short`}),tm=e=>e.toLocaleString(R(),{maximumFractionDigits:6}),nm=e=>(Math.floor(e*10+1e-6)/1e3).toLocaleString(R(),{style:`percent`,maximumFractionDigits:1});function rm(e){let t=e<em,n=t?`KB`:`MB`,r=t?Math.max(e/_p,.1):e/em;return`${r.toLocaleString(R(),{maximumFractionDigits:+(r<10)})} ${n}`}var im=e=>new Intl.RelativeTimeFormat(R(),{numeric:Math.abs(e)<2?`auto`:`always`}).format(e,`day`),am=(e,t)=>Math.round((Date.parse(t)-Date.parse(e))/gp),om=(e,t)=>new Date(Date.parse(e)+t*gp).toISOString().slice(0,10),sm=e=>e?new Date(`${e}T23:59:59`).toISOString():void 0,V=(...e)=>e.filter(Boolean).join(` · `),cm={LEGAL:`Legal`,ASSEMBLY:`Assembly`,FINANCIAL:`Financial`,OPERATIONAL:`Operational`,COMMUNICATION:`Communication`},lm={GENERAL:`General`,PASSPORT:`Passport`,VISA:`Visa`,POWER_OF_ATTORNEY:`Power of attorney`,MEDICAL_RECORD:`Medical record`},um={UNSIGNED:`Unsigned`,PENDING_SIGNING:`Collecting signatures`,SIGNED:`Signed`,REVOKED:`Revoked`,EXPIRED:`Expired`},dm={DRAFT:`Draft`,ISSUED:`Issued`,SUPERSEDED:`Superseded`},fm={OCCUPANT:`Occupant`,COORDINATOR:`Coordinator`},pm={EDIT:`Edit`,VIEW:`View`,BLOCK:`Block`},mm={FULL:`Full access`,BROWSE:`Own profile only`,SIGN:`One document to sign`},hm=[`Administrator`,`Coordinator`,`Member`,`Guest`,`Dashboard`,`Documents`,`Publishing`,`Personal documents`,`Signatures`,`Evidence`,`People`,`Audit trail`,`Administration`];function gm(e){let t=hm.find(t=>t===e);return t?N(t):e}var _m=e=>Object.entries(e).map(([e,t])=>({value:e,label:N(t)})),eh=f.createContext(null);function H(){let e=f.use(eh);if(!e)throw Error(`useViewer needs a token`);return{viewer:e.viewer,today:new Intl.DateTimeFormat(`sv`,{timeZone:e.organization.timeZone}).format()}}var th={neutral:_f,info:_f,success:hd,warning:lp,danger:_d};function U({tone:e=`info`,icon:t=th[e],title:n,action:r,children:i}){return h.jsxs(`div`,{className:`banner ${e}`,role:e===`danger`?`alert`:`status`,children:[h.jsx(t,{}),h.jsxs(`div`,{className:`banner-text`,children:[n&&h.jsx(`strong`,{children:n}),i]}),r&&h.jsx(`div`,{className:`actions`,children:r})]})}function W({tone:e=`neutral`,icon:t,children:n}){return h.jsxs(`span`,{className:`badge ${e}`,children:[t&&h.jsx(t,{}),n]})}var nh=3,rh={PENDING_SIGNING:`info`,SIGNED:`success`,REVOKED:`neutral`,EXPIRED:`danger`},ih={DRAFT:`warning`,ISSUED:`success`,SUPERSEDED:`neutral`};function ah({status:e}){return e===`UNSIGNED`?null:h.jsx(W,{tone:rh[e],children:N(um[e])})}function oh({status:e}){return h.jsx(W,{tone:ih[e],children:N(dm[e])})}function sh({expiresOn:e}){let{today:t}=H(),n=e?am(t,e):1/0;if(n>30)return null;let r=im(n);return h.jsx(W,{tone:n<0?`danger`:`warning`,icon:dd,children:N(n<0?`Expired {when}`:`Expires {when}`,{when:r})})}function ch({deadline:e}){let{today:t}=H();if(!e)return null;let n=am(t,e),r=z(e);return h.jsx(W,{tone:n<0?`danger`:n<=nh?`warning`:`neutral`,icon:dd,children:N(n<0?`Closed on {date}`:`Sign by {date}`,{date:r})})}var lh={OFFLINE:`The server could not be reached. Check your connection and try again.`,UNAUTHENTICATED:`Your session has ended. Sign in again.`,FORBIDDEN:`You are not allowed to do this.`,NOT_FOUND:`This does not exist, or you may not see it.`,INVALID_INPUT:`Something that was entered is not valid.`,CONFLICT:`This has changed in the meantime, or already exists.`,LOCKED:`This version is locked. Create a new version instead.`,INVALID_TRANSITION:`The signing status does not allow this.`,DEADLINE_PASSED:`The deadline has passed.`,CONSENT_MISSING:`Consent is needed first.`,UPLOAD_FAILED:`The file did not arrive. Try again.`,FILE_TOO_LARGE:`The file is too large.`,UNSUPPORTED_FILE_TYPE:`This type of file is not accepted here.`,LEGAL_HOLD:`The document is on legal hold.`,LIMIT_EXCEEDED:`This passes a limit of the server.`,RATE_LIMITED:`Too many attempts. Wait a little and try again.`,UNAVAILABLE:`The server is not available. Try again in a moment.`,INTERNAL:`Something went wrong on the server.`};function G(e){if(e instanceof u)return e.message;if(!(e instanceof s))return N(`Something went wrong. Reload the page and try again.`);let t=e.message.replaceAll("`",``);return t?M.get()===`en`?t:`${N(lh[e.code])} (${t})`:N(lh[e.code])}function K({error:e,action:t}){return h.jsx(U,{tone:`danger`,action:t,children:G(e)})}var uh={success:4e3,danger:1e4},q=o([]),dh=0;function fh(e,t=`success`){dh+=1;let n=dh;q.set([...q.get(),{id:n,text:e,tone:t}].slice(-3)),setTimeout(()=>q.set(q.get().filter(e=>e.id!==n)),uh[t])}function ph(){return h.jsx(`div`,{className:`toasts`,"aria-live":`polite`,children:l(q).map(({id:e,text:t,tone:n})=>h.jsxs(`p`,{className:`toast ${n}`,children:[n===`danger`?h.jsx(_d,{}):h.jsx(hd,{}),t]},e))})}function J({label:e,icon:t,variant:n,iconOnly:r,isBusy:i,...a}){let o=i?tp:t;return h.jsxs(`button`,{type:`button`,className:`button ${n??(r?`ghost`:`secondary`)} ${r?`icon-only`:``}`,"aria-disabled":i||void 0,...r&&{"aria-label":e,title:e},...a,children:[o&&h.jsx(o,{className:i?`spin`:void 0}),!r&&e]})}function mh({action:e,successMessage:t,...n}){let[r,i]=f.useState(!1);return h.jsx(J,{...n,isBusy:r,onClick:async function(){if(!r){i(!0);try{await e(),t&&fh(t)}catch(e){fh(G(e),`danger`)}finally{i(!1)}}}})}var hh=class{#e;constructor(e){this.#e=new FormData(e)}text(e){return String(this.#e.get(e)??``).trim()}optional(e){return this.text(e)||null}has(e){return this.#e.has(e)}all(e){return this.#e.getAll(e).map(String)}commaSeparated(e){return this.text(e).split(`,`).map(e=>e.trim()).filter(Boolean)}},gh=f.createContext({isBusy:!1});function _h({onSubmit:e,successMessage:t,children:n}){let[r,i]=f.useState({isBusy:!1}),a=f.useRef(null);return f.useEffect(()=>{a.current?.scrollIntoView({block:`nearest`})},[r.error]),h.jsxs(`form`,{className:`stack`,onSubmit:async function(n){if(n.preventDefault(),n.stopPropagation(),r.isBusy)return;let a=n.currentTarget;i({isBusy:!0});try{await e(new hh(a)),i({isBusy:!1}),t&&fh(t)}catch(e){let t=e instanceof s?e.field:void 0,n=t?a.querySelector(`.field > [name="${CSS.escape(t)}"]`):null;n?.closest(`details`)?.setAttribute(`open`,``),n?.focus(),i({isBusy:!1,error:e,isShownAtField:n!==null})}},children:[r.error!==void 0&&!r.isShownAtField&&h.jsx(`div`,{ref:a,className:`form-error`,children:h.jsx(K,{error:r.error})}),h.jsx(gh,{value:r,children:n})]})}function eg(e){return h.jsx(J,{type:`submit`,variant:`primary`,isBusy:f.use(gh).isBusy,...e})}var tg=e(n(),1),ng=f.createContext(()=>void 0);function rg({children:e,...t}){let[n,r]=f.useState(!1);return h.jsxs(h.Fragment,{children:[h.jsx(J,{...t,"aria-haspopup":`dialog`,onClick:()=>r(!0)}),n&&h.jsx(ng,{value:()=>r(!1),children:e})]})}function ig({title:e,description:t,children:n}){let r=f.use(ng),i=f.useId(),a=f.useRef(null);return f.useLayoutEffect(()=>{let e=a.current;return e?.showModal(),()=>e?.close()},[]),tg.createPortal(h.jsxs(`dialog`,{ref:a,"aria-labelledby":i,onClose:function(e){e.target===a.current&&r()},children:[h.jsxs(`div`,{className:`dialog-title`,children:[h.jsx(`h2`,{id:i,children:e}),t&&h.jsx(`p`,{className:`muted`,children:t})]}),h.jsx(`div`,{className:`stack`,children:n}),h.jsx(`div`,{className:`dialog-close`,children:h.jsx(J,{iconOnly:!0,icon:dp,label:N(`Close`),onClick:r})})]}),document.body)}function ag({submitLabel:e,isDestructive:t,staysOpen:n,onSubmit:r,successMessage:i,children:a,...o}){let s=f.use(ng);return h.jsx(ig,{...o,children:h.jsxs(_h,{successMessage:i,onSubmit:async function(e){await r(e),n||s()},children:[a,h.jsxs(`div`,{className:`dialog-actions`,children:[h.jsx(J,{label:N(`Cancel`),onClick:s}),h.jsx(eg,{label:e,variant:t?`danger`:`primary`})]})]})})}async function og(e,t){if(t){let{version:e}=await j(ds,{id:t});return e?.file.download}let{node:n}=await j(us,{id:e});return n&&`download`in n?n.download:null}function Y({link:e,...t}){return h.jsx(mh,{icon:tf,...t,action:async function(){let{url:t}=a(await e()),n=document.createElement(`a`);n.href=cr(t),n.download=``,n.click()}})}function sg({file:e,iconOnly:t}){if(!e.download)return null;let n=t?N(`Download {name}`,{name:e.name}):N(`Download`);return h.jsx(Y,{label:n,iconOnly:t,link:()=>og(e.id,e.versionId)})}function X({items:e}){return h.jsx(`dl`,{className:`facts`,children:e.filter(([,e])=>e).map(([e,t],n)=>h.jsxs(`div`,{children:[h.jsx(`dt`,{children:e}),h.jsx(`dd`,{children:t})]},n))})}function cg(){return h.jsx(`div`,{className:`spinner`,role:`progressbar`,"aria-label":N(`Loading`),children:h.jsx(tp,{className:`spin`})})}function lg({query:e,children:n}){let{data:r,error:i,refetch:a}=e;return r!==void 0&&!t(i,`FORBIDDEN`)?n(r):i?h.jsx(K,{error:i,action:h.jsx(mh,{label:N(`Try again`),action:a})}):h.jsx(cg,{})}function ug({query:e,empty:t,children:n}){return h.jsx(lg,{query:e,children:r=>h.jsxs(h.Fragment,{children:[r.length>0?n(r):t,e.hasNextPage&&h.jsx(`div`,{className:`more`,children:h.jsx(mh,{label:N(`Show more`),action:()=>e.fetchNextPage({throwOnError:!0})})})]})})}function dg({icon:e,title:t,description:n,actions:r}){return h.jsxs(`div`,{className:`empty`,children:[h.jsx(e,{}),h.jsx(`strong`,{children:t}),n&&h.jsx(`p`,{className:`muted`,children:n}),r]})}function fg(e,t=`Countersign`){f.useEffect(()=>{document.title=`${e} · ${t}`},[e,t])}async function pg(e){let t=isSecureContext?new Uint8Array(await crypto.subtle.digest(`SHA-256`,e)):(await d(async()=>{let{sha256:e}=await import(`./sha2-BBl6gGx8.js`);return{sha256:e}},[])).sha256(e);return Array.from(t,e=>e.toString(16).padStart(2,`0`)).join(``)}function mg({label:e,hint:t,name:n,children:r}){let i=f.useId(),a=function(e){let{error:t}=f.use(gh);if(e&&t instanceof s)return t.field===e?t:void 0}(n),o=a?G(a):t;return h.jsxs(`div`,{className:`field`,children:[h.jsx(`label`,{htmlFor:i,children:e}),r({id:i,name:n,"aria-invalid":a&&!0,"aria-describedby":o&&`${i}-note`}),o&&h.jsx(`p`,{id:`${i}-note`,className:a?`field-error`:`hint`,role:a&&`alert`,children:o})]})}function hg({currentTarget:e}){let t=e.value.replace(/\p{Default_Ignorable_Code_Point}|\u00A0/gu,``);t!==e.value&&(e.value=t)}function Z({label:e,hint:t,name:n,...r}){let i=r.type===`email`?hg:void 0;return h.jsx(mg,{label:e,hint:t,name:n,children:e=>h.jsx(`input`,{...e,onInput:i,...r})})}function gg({label:e,hint:t,name:n,...r}){return h.jsx(mg,{label:e,hint:t,name:n,children:e=>h.jsx(`textarea`,{rows:3,...e,...r})})}function _g({options:e,emptyLabel:t,...n}){return h.jsxs(`select`,{...n,children:[t&&h.jsx(`option`,{value:``,children:t}),e.map(({value:e,label:t})=>h.jsx(`option`,{value:e,children:t},e))]})}function e_({label:e,hint:t,name:n,...r}){return h.jsx(mg,{label:e,hint:t,name:n,children:e=>h.jsx(_g,{...e,...r})})}function t_({label:e,hint:t,...n}){return h.jsxs(`label`,{className:`checkbox`,children:[h.jsx(`input`,{type:`checkbox`,...n}),h.jsxs(`span`,{children:[h.jsx(`span`,{className:`prose`,children:e}),t&&h.jsx(`span`,{className:`hint`,children:t})]})]})}function n_({label:e,value:t,options:n,onChange:r}){let i=f.useId();return h.jsx(`div`,{className:`segmented`,role:`radiogroup`,"aria-label":e,children:n.map(e=>h.jsxs(`label`,{children:[h.jsx(`input`,{type:`radio`,name:i,checked:e.value===t,onChange:()=>r(e.value)}),e.label]},e.value))})}function r_(e,t){let n=f.useEffectEvent(t);f.useEffect(()=>{let t=setTimeout(()=>n(e.trim()),200);return()=>clearTimeout(t)},[e])}function i_({label:e,initial:t=``,onSearch:n}){let[r,i]=f.useState(t);return r_(r,n),h.jsxs(`div`,{className:`search`,children:[h.jsx(sp,{}),h.jsx(`input`,{type:`search`,"aria-label":e,placeholder:e,value:r,onChange:e=>i(e.target.value)})]})}function a_(){return h.jsx(n_,{label:N(`Language`),value:l(M),onChange:ei,options:[{value:`en`,label:`English`},{value:`es`,label:`Español`}]})}function o_({versionId:e,orOwn:t,...n}){return h.jsx(Y,{icon:uf,label:N(`Signed copy`),link:async function(){let{version:n}=await j(ss,{id:e});return n?.signedCopy||!t?n?.signedCopy:(await j(cs,{id:e})).version?.viewerSignature?.signedCopy},...n})}function s_({signature:{id:e,viewerCanDispute:t}}){return t?h.jsx(rg,{icon:L,label:N(`This is not my signature`),children:h.jsxs(ag,{title:N(`This is not my signature`),description:N(`Those who manage the document are told. If signatures are still being collected, this one stops counting and you count as having declined. A signing that is complete stays so.`),submitLabel:N(`Dispute it for good`),successMessage:N(`Your dispute is on record`),isDestructive:!0,onSubmit:t=>dr(ul,{signatureId:e,reason:t.text(`reason`)}),children:[h.jsx(gg,{name:`reason`,label:N(`Reason`),hint:N(`Say in your own words what happened.`),required:!0}),h.jsx(U,{tone:`warning`,children:N(`A dispute is permanent. Nobody can take it back, not even you.`)})]})}):null}function c_({signature:e}){return e.dispute?h.jsx(W,{tone:`danger`,icon:L,children:N(`Disputed`)}):null}function l_({signature:{dispute:e}}){if(!e)return null;let t=B(e.disputedAt);return h.jsx(`p`,{className:`prose`,children:e.reason?N(`Disputed on {date}: “{reason}”`,{date:t,reason:e.reason}):N(`Disputed on {date}`,{date:t})})}function u_({signedAt:e,signedOn:t,recordedBy:n}){return V(t?N(`On paper, {date}`,{date:z(t)}):B(e),n&&N(`Entered by {name} on {date}`,{name:n.name,date:B(e)}))}function d_({addressChange:e}){if(!e)return null;let t={name:e.changedBy.name,date:B(e.changedAt)};return e.isConfirmed?N(`{name} changed the signer's e-mail address on {date}, with the signer's agreement.`,t):N(`{name} changed the signer's e-mail address on {date}. The old address had not confirmed it.`,t)}function f_({certificate:e,receipt:t,iconOnly:n}){return h.jsxs(h.Fragment,{children:[h.jsx(Y,{icon:cf,iconOnly:n,label:N(`Certificate`),link:e}),h.jsx(Y,{icon:ap,iconOnly:n,label:N(`Receipt`),link:t})]})}function p_({signatureId:e,iconOnly:t}){return h.jsx(f_,{certificate:async function(){let{node:t}=await j(il,{id:e});return t&&`certificate`in t?t.certificate:null},receipt:async function(){let{node:t}=await j(rl,{id:e});return t&&`receipt`in t?t.receipt:null},iconOnly:t})}function m_({versionId:e}){return h.jsx(f_,{certificate:async function(){let{version:t}=await j(ol,{id:e});return t?.viewerSignature?.certificate},receipt:async function(){let{version:t}=await j(al,{id:e});return t?.viewerSignature?.receipt}})}var h_=5e3,g_={SIGNATURE:`Signature`,INITIALS:`Initials`,SIGNER_NAME:`Signer's name`,SIGNED_ON:`Date signed`,TEXT:`Text`,DATE:`Date`,CHECKBOX:`Checkbox`,CHOICE:`Choice`},__=e=>e===`SIGNATURE`||e===`SIGNER_NAME`||e===`SIGNED_ON`,e1=(e,t)=>e.party===null||e.party===t,t1=e=>[...new Set(e.flatMap(({party:e})=>e??[]))];function n1(e,t){return e===`CHECKBOX`?N(t===`true`?`yes`:`no`):e===`DATE`||e===`SIGNED_ON`?z(t):t}var r1=(e,t)=>e instanceof s&&e.message.startsWith(`The field ${JSON.stringify(t)} `);function i1({signingRequest:e,viewerSignature:t},n){let r=new Map,i=t?.dispute?[]:t?.values??[];for(let{name:t,value:n}of[...e?.filledFields??[],...i])r.set(t,n);for(let t of e?.fields??[])n(t)&&r.delete(t.name),t.presetValue!==null&&r.set(t.name,t.presetValue);return r}function a1(e,t){let[n,r]=f.useState(new Map),[i,a]=f.useState({stage:`reading`}),o=e.signingRequest,s=new Map(o?.fields.map(e=>[e.name,e])),c=o?.viewerSigner?.party??null,l=e=>t&&e1(e,c)&&e.presetValue===null,d=i1(e,l),p=e=>(l(e)?n:d).get(e.name)??``;function m({onlyIf:e}){let t=e===null?void 0:s.get(e);return!t||p(t)===`true`&&m(t)}function h(e){let t=e.onlyIf===null?void 0:s.get(e.onlyIf);return t?[...h(t),e]:[e]}let g=[...new Set([...s.values()].flatMap(h))].filter(e=>!l(e)&&e.presetValue===null&&d.has(e.name)||m(e)),_=g.filter(e=>l(e)&&!__(e.type)),v=_.find(({name:e})=>e===i.name),y=e=>e.isRequired&&e.type!==`CHECKBOX`&&!p(e).trim(),ee=e=>p(e).trim()||(e.type===`CHECKBOX`?`false`:``);function b({name:e},t={}){a({stage:`filling`,name:e,...t})}let x=e=>b(e,{error:new u(N(`Fill this in to go on.`))});function te(){let e=_.find(y);if(e)return x(e);a({stage:`signing`})}return{fields:g,steps:_,position:i,current:v,isOwn:l,valueOf:p,answerOf:ee,setValue:({name:e},t)=>r(new Map(n).set(e,t)),goTo:b,next:function(){if(v&&y(v))return x(v);let e=_[v?_.indexOf(v)+1:0];return e?b(e):te()},finish:te,back:function(){let e=_[(v?_.indexOf(v):_.length)-1];a(e?{stage:`filling`,name:e.name}:{stage:`reading`})},showRefusal:function(e){let t=_.find(({name:t})=>r1(e,t));t&&b(t,{error:e})},inputs:function(){return _.map(e=>({name:e.name,value:e.type===`CHOICE`?p(e):ee(e)})).filter(({value:e})=>e)}}}var o1=.05;function s1({field:e,label:t,hint:n,value:r,onChange:i}){let a={label:t,hint:n,value:r,onChange:e=>i(e.target.value)};switch(e.type){case`CHECKBOX`:return h.jsx(t_,{label:t,hint:n,checked:r===`true`,onChange:({target:e})=>i(e.checked?`true`:``)});case`CHOICE`:{let t=e.choices.map(e=>({value:e,label:e}));return h.jsx(e_,{...a,emptyLabel:N(`Not chosen`),options:t})}case`DATE`:return h.jsx(Z,{...a,type:`date`,max:`9999-12-31`});case`INITIALS`:return h.jsx(Z,{...a,autoCapitalize:`characters`,autoComplete:`off`,maxLength:h_});default:{let t=r.includes(`
`)||e.areas.some(({height:e})=>e>=o1)?gg:Z;return h.jsx(t,{...a,dir:`auto`,maxLength:h_})}}}function c1({answers:e,children:t}){let{position:n,current:r,steps:i}=e,a=f.useRef(null),[o]=f.useState(n);f.useEffect(()=>{let e=a.current;if(!e||n===o)return;let t=e.querySelector(`.field-step :is(input, select, textarea)`);(t??e).focus({preventScroll:!0}),t&&e.closest(`.split`)?.scrollIntoView(),e.scrollIntoView({block:`nearest`})},[n,o]);let s=i.length===0||n.stage===`signing`;return h.jsxs(`div`,{ref:a,className:`stack`,tabIndex:-1,children:[r&&h.jsx(l1,{field:r,answers:e},r.name),!r&&!s&&h.jsxs(h.Fragment,{children:[h.jsx(`p`,{children:N(`Read the document first. You are then led through what you need to fill in.`)}),h.jsx(J,{variant:`primary`,icon:sd,label:N(`Start filling in`),onClick:e.next})]}),s&&h.jsxs(h.Fragment,{children:[h.jsx(u1,{answers:e}),t]})]})}function l1({field:e,answers:t}){let{position:n,steps:r}=t,{error:i}=n,[a,o]=f.useState(),s=!e.isRequired&&e.type!==`CHECKBOX`;return h.jsxs(`form`,{className:`field-step stack tight`,onSubmit:function(e){e.preventDefault(),t.next()},children:[h.jsx(`p`,{className:`hint`,children:N(`Field {number} of {count}`,{number:r.indexOf(e)+1,count:r.length})}),h.jsx(s1,{field:e,label:e.label,hint:s?N(`You may leave this empty.`):void 0,value:t.valueOf(e),onChange:function(r){t.setValue(e,r),o(n)}}),i!==void 0&&a!==n&&h.jsx(`p`,{className:`field-error`,role:`alert`,children:G(i)}),h.jsxs(`div`,{className:`actions fill`,children:[h.jsx(J,{icon:ad,label:N(`Back`),onClick:t.back}),h.jsx(J,{type:`submit`,variant:`primary`,icon:sd,label:N(`Next`)})]})]})}function u1({answers:e}){let{fields:t,steps:n}=e,r=t.filter(t=>!e.isOwn(t)&&!__(t.type)&&e.valueOf(t));function i(t){let n=e.answerOf(t);return[t.label,n?n1(t.type,n):N(`Left empty`)]}return h.jsxs(h.Fragment,{children:[r.length>0&&h.jsxs(`section`,{className:`stack tight`,"aria-label":N(`Already filled in`),children:[h.jsx(`h3`,{children:N(`Already filled in`)}),h.jsx(X,{items:r.map(i)})]}),n.length>0&&h.jsxs(`section`,{className:`stack tight`,"aria-label":N(`Your answers`),children:[h.jsx(`h3`,{children:N(`Your answers`)}),h.jsx(X,{items:n.map(i)}),h.jsx(J,{icon:ad,label:N(`Back to the fields`),onClick:e.back})]})]})}var d1=.012,f1=(e,t,n)=>Math.max(t,Math.min(n,e));function p1({x:e,y:t,width:n,height:r}){return{left:`${e*100}%`,top:`${t*100}%`,width:`${n*100}%`,height:`${r*100}%`}}function m1(e,t,n){return{...e,x:f1(e.x+t,0,1-e.width),y:f1(e.y+n,0,1-e.height)}}function h1(e,t,n){let r=Math.min(Math.max(e.width+t,d1),1-e.x),i=Math.min(Math.max(e.height+n,d1),1-e.y);return{...e,width:r,height:i}}function g1(e,t){let n=[...e.querySelectorAll(`.page-frame`)].map(e=>e.getBoundingClientRect()),r=t.top+t.height/2,i=n.findIndex(({bottom:e})=>e>=r),a=i<0?n.length-1:i,o=n[a];if(!o?.height)return;let s=Math.min(t.width/o.width,1),c=Math.min(t.height/o.height,1);return m1({page:a+1,x:0,y:0,width:s,height:c},(t.left-o.left)/o.width,(t.top-o.top)/o.height)}function _1(e,[t,n],r){let i=e.querySelector(`.page-frame`)?.clientWidth,a=e.querySelector(`.viewer-scroll`)?.getBoundingClientRect();if(!i||!a)return;let o=new DOMRect(0,0,t*i,n*i);o.x=a.left+(a.width-o.width)/2,o.y=a.top+(a.height-o.height)/2;let s=g1(e,o);for(let e of r.toSorted((e,t)=>e.y-t.y))s&&e0(s,e)&&(s=m1(s,0,e.y+e.height+d1-s.y));return s}function e0(e,t){let n=e.x<t.x+t.width&&t.x<e.x+e.width,r=e.y<t.y+t.height&&t.y<e.y+e.height;return e.page===t.page&&n&&r}function t0(e){let t=e?.closest(`.viewer-scroll`);if(!e||!t)return;let n=e.getBoundingClientRect(),r=t.getBoundingClientRect();t.scrollBy({left:n.left-r.left-Math.max(0,r.width-n.width)/2,top:n.top-r.top-Math.max(0,r.height-n.height)/2})}function n0({page:e,version:t,answers:n}){return n.fields.flatMap(r=>r.areas.map((i,a)=>i.page===e&&h.jsx(i0,{field:r,area:i,version:t,answers:n},`${a}/${r.name}`)))}function r0({current:e,position:t,fields:n,isOwn:r}){return t.stage===`signing`?n.find(e=>r(e)&&e.type===`SIGNATURE`&&e.areas.length>0):e}function i0({field:e,area:t,version:n,answers:r}){let i=f.useRef(null),{position:a}=r,o=r0(r)===e,s=o&&t===(e.areas.find(({page:e})=>e===a.page)??e.areas[0]);f.useEffect(()=>{s&&t0(i.current)},[s,a]);let c=r.valueOf(e);if(!r.isOwn(e)){let r=n.signingRequest?.filledFields?.find(({name:t})=>t===e.name)?.drawing;return c?h.jsx(`div`,{className:`area`,style:p1(t),role:`group`,"aria-label":e.label,children:h.jsx(o0,{field:e,area:t,value:c,drawing:r})}):null}return h.jsx(`button`,{ref:i,type:`button`,className:`area own`,style:p1(t),tabIndex:-1,"aria-label":N(`{name}, page {number}`,{name:e.label,number:t.page}),"aria-current":o,onClick:()=>__(e.type)?r.finish():r.goTo(e,{page:t.page}),children:h.jsx(o0,{field:e,area:t,value:c})})}function a0({width:e,height:t},n){return Math.min(.02,Math.sqrt(e*t/n.length))}function o0(e){let{field:t,area:n,value:r,drawing:i}=e;if(i)return h.jsx(`img`,{src:`data:image/png;base64,${i}`,alt:r});if(t.type===`CHECKBOX`)return r===`true`&&h.jsx(pd,{role:`img`,"aria-label":N(`yes`)});let a=r?n1(t.type,r):t.label;return h.jsx(`span`,{className:`area-content`,style:{fontSize:`${a0(n,a)*100}cqw`},"data-type":t.type,children:h.jsx(`span`,{className:r?`area-value`:void 0,dir:`auto`,children:a})})}var s0=f.createContext(void 0);function c0({number:e,children:t}){let n=f.use(s0);return h.jsxs(`div`,{className:`page-frame`,children:[t,n?.(e)]})}var l0=.5,u0=3;function d0({zoom:e,onZoom:t}){return h.jsxs(h.Fragment,{children:[h.jsx(J,{iconOnly:!0,icon:hp,label:N(`Zoom out`),disabled:e<=1,onClick:()=>t(e-l0)}),h.jsx(J,{iconOnly:!0,icon:pp,label:N(`Zoom in`),disabled:e>=u0,onClick:()=>t(e+l0)})]})}var f0=f.lazy(()=>d(()=>import(`./PdfPages-BpNLV5KN.js`),__vite__mapDeps([0,1,2]))),p0=2**20;function Q(e){let t=e instanceof File?e.type:e.contentType;return t===`application/pdf`?`pdf`:/^image\/(jpeg|png|webp)/.test(t)?`image`:/^text\/(plain|csv)/.test(t)&&e.size<=p0?`text`:null}var m0=e=>Q(e)===`pdf`||Q(e)===`image`;async function h0(e,t){if(e instanceof File)return new Uint8Array(await e.arrayBuffer());let{id:n,versionId:r,checksum:i}=e,{url:o}=a(await og(n,r)),c=await fetch(cr(o),{signal:t}).catch(()=>{throw new s(`OFFLINE`)});if(!c.ok)throw new s(c.status===404?`NOT_FOUND`:`UNAVAILABLE`);let l=new Uint8Array(await c.arrayBuffer());if(await pg(l)!==i)throw new u(N(`The file that arrived does not match its checksum, so it is not shown.`));return l}function g0({file:e,overlay:t}){let[n,r]=f.useState(1),i=e instanceof File?void 0:e,a=i?.download===null?null:Q(e),o=i?.pageCount!=null&&ti(i.pageCount,`{count} page`,`{count} pages`);return h.jsxs(`section`,{className:`viewer`,"aria-label":N(`File`),children:[h.jsxs(`div`,{className:`viewer-bar`,children:[h.jsxs(`div`,{className:`grow`,children:[h.jsx(`strong`,{children:e.name}),h.jsx(`span`,{className:`hint`,children:V(o,rm(e.size))})]}),a&&a!==`text`&&h.jsx(d0,{zoom:n,onZoom:r}),i&&h.jsx(sg,{file:i,iconOnly:!0})]}),h.jsx(`div`,{className:`viewer-scroll`,role:`group`,"aria-label":e.name,tabIndex:0,children:h.jsx(`div`,{className:`viewer-pages`,style:{width:`${n*100}%`},children:h.jsx(s0,{value:t,children:a?h.jsx(_0,{file:e},i?.id):h.jsx(tv,{file:e})})})})]})}function _0({file:e}){let t=e instanceof File?e:e.checksum,n=f.useEffectEvent(t=>h0(e,t)),[r,i]=f.useState({}),[a,o]=f.useState(0),[s,c]=f.useState(!1),l=f.useCallback(()=>c(!0),[]);f.useEffect(()=>{let e=new AbortController;return n(e.signal).then(e=>i({bytes:e}),e=>i({error:e})),()=>e.abort()},[t,a]);let{bytes:u,error:d}=r;return d?h.jsx(K,{error:d,action:h.jsx(J,{label:N(`Try again`),onClick:()=>o(a+1)})}):s?h.jsx(tv,{file:e}):u?Q(e)===`text`?h.jsx(`pre`,{className:`viewer-page`,children:new TextDecoder().decode(u)}):Q(e)===`image`?h.jsx(ev,{bytes:u,name:e.name,onUnreadable:l}):h.jsx(f.Suspense,{fallback:h.jsx(cg,{}),children:h.jsx(f0,{bytes:u,onUnreadable:l})}):h.jsx(cg,{})}function ev({bytes:e,name:t,onUnreadable:n}){let r=f.useCallback(t=>{let n=URL.createObjectURL(new Blob([e]));return t.src=n,()=>URL.revokeObjectURL(n)},[e]);return h.jsx(c0,{number:1,children:h.jsx(`img`,{className:`viewer-page`,ref:r,alt:t,onError:n})})}function tv({file:e}){return e instanceof File?h.jsx(dg,{icon:mf,title:N(`This file cannot be shown here`)}):e.download?h.jsx(dg,{icon:mf,title:N(`This file cannot be shown here`),description:N(`Download it to read it.`),actions:h.jsx(sg,{file:e})}):h.jsx(dg,{icon:ff,title:N(`You may see this record, but not its file.`)})}var nv=100;function rv({changes:e}){return e?.length?h.jsxs(`details`,{children:[h.jsx(`summary`,{children:N(`Changes to who counts, since the first answer`)}),h.jsx(`ol`,{className:`stack tight`,children:e.map(({user:e,unit:t,kind:n,changedAt:r,changedBy:i},a)=>{let o=e?.name??t?.name??N(`Someone`);return h.jsxs(`li`,{children:[h.jsx(`p`,{children:N(n===`ADDED`?`{name} was added`:`{name} was removed`,{name:o})}),h.jsx(`p`,{className:`hint`,children:V(B(r),i?N(`By {name}`,i):N(`By the server`))})]},a)})}),e.length===nv&&h.jsx(`p`,{className:`hint`,children:N(`The certificate lists any later changes.`)})]}):null}var iv=[`pointermove`,`pointerdown`,`touchstart`,`keydown`,`wheel`,`scroll`,`click`];function av({id:e,signingRequest:t}){let n=t?.viewerSigner?.openedAt===null;f.useEffect(()=>{if(!n)return;let t=new AbortController;function r({isTrusted:n}){n&&!document.hidden&&(t.abort(),j(sl,{versionId:e}).catch(()=>null))}for(let e of iv)window.addEventListener(e,r,{capture:!0,passive:!0,signal:t.signal});return()=>t.abort()},[e,n])}function ov({values:e,fields:t}){if(e.length===0)return null;let n=e.map(({name:e,value:n})=>{let r=t.find(t=>t.name===e);return[r?.label??e,n1(r?.type,n)]});return h.jsx(X,{items:n})}function sv({dispute:e,recordedBy:t}){return N(e?`You disputed this signature`:t?`There is a signature in your name`:`You have signed`)}function cv({version:e,signature:t}){if(e.document.deletedAt||t.dispute)return null;let n=!e.signedAt&&e.status===`ISSUED`&&e.signingStatus!==`REVOKED`;return h.jsxs(`div`,{className:`stack tight`,children:[h.jsx(o_,{variant:`primary`,label:N(`Download the signed copy`),versionId:e.id,orOwn:!0}),n&&e.signingRequest?.sharesSignedCopy&&h.jsx(`p`,{className:`hint`,children:N(`For now it has only your signature. Once the signing is complete, it has everyone's.`)})]})}function lv({version:e,signature:t,isNew:n,showsDetails:r}){let i=f.useRef(null);f.useEffect(()=>{n&&(i.current?.focus({preventScroll:!0}),i.current?.scrollIntoView({block:`center`}))},[n]);let{type:a,data:o,dispute:s}=t,c=r||t.recordedBy!==null;return h.jsxs(h.Fragment,{children:[h.jsxs(`div`,{className:s?`receipt-title disputed`:`receipt-title`,role:`status`,children:[s?h.jsx(L,{}):h.jsx(ld,{}),h.jsx(`h2`,{ref:i,tabIndex:-1,children:sv(t)})]}),h.jsx(l_,{signature:t}),h.jsx(cv,{version:e,signature:t}),a===`TYPE`&&h.jsx(`p`,{className:`signature-mark`,children:o}),a===`DRAW`&&h.jsx(`img`,{className:`signature-mark`,src:`data:image/png;base64,${o}`,alt:N(`Your signature`)}),h.jsxs(`details`,{open:c,children:[h.jsx(`summary`,{children:N(`Details and proof`)}),h.jsx(uv,{version:e,signature:t})]}),h.jsx(s_,{signature:t})]})}function uv({version:e,signature:t}){let{signerName:n,signedAt:r,signedOn:i,recordedBy:a,scan:o,hash:s}=t,c=d_(t);return h.jsxs(`div`,{className:`stack`,children:[h.jsx(X,{items:[[N(`Signer`),n],[N(`Recorded`),B(r)],[N(`Signed on paper`),i&&z(i)],[N(`Entered by`),a?.name],[N(`Scan`),a&&N(o?`yes`:`The certificate says whether there is one.`)],[N(`Signature hash`),h.jsx(`code`,{children:s},`hash`)]]}),h.jsx(ov,{values:t.values,fields:e.signingRequest?.fields??[]}),c&&h.jsx(`p`,{className:`hint`,children:c}),h.jsx(`div`,{className:`actions fill`,children:h.jsx(m_,{versionId:e.id})}),h.jsx(`p`,{className:`hint`,children:N(`The certificate is a sealed PDF. The receipt proves your signature even without this server.`)})]})}function dv(){let e=f.useRef(null),[t,n]=f.useState(!1);return f.useEffect(()=>{let t=new IntersectionObserver(e=>n(!e.at(-1)?.isIntersecting),{rootMargin:`1000% 0px -100px`});return e.current&&t.observe(e.current),()=>t.disconnect()},[]),h.jsxs(h.Fragment,{children:[h.jsx(`h2`,{ref:e,tabIndex:-1,children:N(`Your signature`)}),t&&h.jsx(`div`,{className:`shortcut`,children:h.jsx(J,{variant:`primary`,icon:rd,label:N(`Continue to sign`),onClick:function(){e.current?.focus({preventScroll:!0}),e.current?.scrollIntoView()}})})]})}var fv=class{x;y;pressure;time;constructor(e,t,n,r){if(isNaN(e)||isNaN(t))throw Error(`Point is invalid: (${e}, ${t})`);this.x=+e,this.y=+t,this.pressure=n||0,this.time=r||Date.now()}distanceTo(e){return Math.sqrt((this.x-e.x)**2+(this.y-e.y)**2)}equals(e){return this.x===e.x&&this.y===e.y&&this.pressure===e.pressure&&this.time===e.time}velocityFrom(e){return this.time===e.time?0:this.distanceTo(e)/(this.time-e.time)}},pv=class e{static fromPoints(t,n){let r=this.calculateControlPoints(t[0],t[1],t[2]).c2,i=this.calculateControlPoints(t[1],t[2],t[3]).c1;return new e(t[1],r,i,t[2],n.start,n.end)}static calculateControlPoints(e,t,n){let r=e.x-t.x,i=e.y-t.y,a=t.x-n.x,o=t.y-n.y,s={x:(e.x+t.x)/2,y:(e.y+t.y)/2},c={x:(t.x+n.x)/2,y:(t.y+n.y)/2},l=Math.sqrt(r*r+i*i),u=Math.sqrt(a*a+o*o),d=s.x-c.x,f=s.y-c.y,p=l+u==0?0:u/(l+u),m={x:c.x+d*p,y:c.y+f*p},h=t.x-m.x,g=t.y-m.y;return{c1:new fv(s.x+h,s.y+g),c2:new fv(c.x+h,c.y+g)}}startPoint;control2;control1;endPoint;startWidth;endWidth;constructor(e,t,n,r,i,a){this.startPoint=e,this.control2=t,this.control1=n,this.endPoint=r,this.startWidth=i,this.endWidth=a}length(){let e=0,t,n;for(let r=0;r<=10;r+=1){let i=r/10,a=this.point(i,this.startPoint.x,this.control1.x,this.control2.x,this.endPoint.x),o=this.point(i,this.startPoint.y,this.control1.y,this.control2.y,this.endPoint.y);if(r>0){let r=a-t,i=o-n;e+=Math.sqrt(r*r+i*i)}t=a,n=o}return e}point(e,t,n,r,i){return t*(1-e)*(1-e)*(1-e)+3*n*(1-e)*(1-e)*e+3*r*(1-e)*e*e+i*e*e*e}},mv=class{_et;constructor(){try{let e=typeof window<`u`&&window.EventTarget?window.EventTarget:EventTarget;this._et=new e}catch{this._et=document}}addEventListener(e,t,n){this._et.addEventListener(e,t,n)}dispatchEvent(e){return this._et.dispatchEvent(e)}removeEventListener(e,t,n){this._et.removeEventListener(e,t,n)}};function hv(e,t=250){let n=0,r=null,i,a,o,s=()=>{n=Date.now(),r=null,i=e.apply(a,o),r||(a=null,o=[])};return function(...c){let l=Date.now(),u=t-(l-n);return a=this,o=c,u<=0||u>t?(r&&=(clearTimeout(r),null),n=l,i=e.apply(a,o),r||(a=null,o=[])):r||=window.setTimeout(s,u),i}}var gv=class e extends mv{dotSize;minWidth;maxWidth;penColor;minDistance;velocityFilterWeight;compositeOperation;backgroundColor;throttle;canvasContextOptions;canvas;_ctx;_drawingStroke=!1;_isEmpty=!0;_dataUrl;_dataUrlOptions;_lastPoints=[];_data=[];_lastVelocity=0;_lastWidth=0;_strokeMoveUpdate;_strokePointerId;constructor(t,n={}){super(),this.canvas=t,this.velocityFilterWeight=n.velocityFilterWeight??.7,this.minWidth=n.minWidth||.5,this.maxWidth=n.maxWidth||2.5,this.throttle=n.throttle??16,this.minDistance=n.minDistance??5,this.dotSize=n.dotSize||0,this.penColor=n.penColor||`black`,this.backgroundColor=n.backgroundColor||`rgba(0,0,0,0)`,this.compositeOperation=n.compositeOperation||`source-over`,this.canvasContextOptions=n.canvasContextOptions??{},this._strokeMoveUpdate=this.throttle?hv(e.prototype._strokeUpdate,this.throttle):e.prototype._strokeUpdate,this._handleMouseDown=this._handleMouseDown.bind(this),this._handleMouseMove=this._handleMouseMove.bind(this),this._handleMouseUp=this._handleMouseUp.bind(this),this._handleTouchStart=this._handleTouchStart.bind(this),this._handleTouchMove=this._handleTouchMove.bind(this),this._handleTouchEnd=this._handleTouchEnd.bind(this),this._handlePointerDown=this._handlePointerDown.bind(this),this._handlePointerMove=this._handlePointerMove.bind(this),this._handlePointerUp=this._handlePointerUp.bind(this),this._handlePointerCancel=this._handlePointerCancel.bind(this),this._handleTouchCancel=this._handleTouchCancel.bind(this),this._ctx=t.getContext(`2d`,this.canvasContextOptions),this.clear(),this.on()}clear(){let{_ctx:e,canvas:t}=this;e.fillStyle=this.backgroundColor,e.clearRect(0,0,t.width,t.height),e.fillRect(0,0,t.width,t.height),this._data=[],this._reset(this._getPointGroupOptions()),this._isEmpty=!0,this._dataUrl=void 0,this._dataUrlOptions=void 0,this._drawingStroke||(this._strokePointerId=void 0)}redraw(){let e=this._data,t=this._dataUrl,n=this._dataUrlOptions;if(this.clear(),!t){this.fromData(e,{clear:!1});return}let r=this.fromDataURL(t,n),i=this._data=this._data.concat(e),a=()=>{this._data===i&&this._drawPointGroups(e)};r.then(a,a)}_drawPointGroups(e){this._fromData(e,this._drawCurve.bind(this),this._drawDot.bind(this),this._drawLine.bind(this))}fromDataURL(e,t={}){return new Promise((n,r)=>{let i=new Image,a=t.ratio||Math.max(window.devicePixelRatio||1,1),o=t.width||this.canvas.width/a,s=t.height||this.canvas.height/a,c=t.xOffset||0,l=t.yOffset||0;this._reset(this._getPointGroupOptions()),i.onload=()=>{this._ctx.drawImage(i,c,l,o,s),n()},i.onerror=e=>{r(e)},i.crossOrigin=`anonymous`,i.src=e,this._isEmpty=!1,this._dataUrl=e,this._dataUrlOptions={...t}})}toDataURL(e=`image/png`,t){return e===`image/svg+xml`?(typeof t!=`object`&&(t=void 0),`data:image/svg+xml;base64,${btoa(this.toSVG(t))}`):(typeof t!=`number`&&(t=void 0),this.canvas.toDataURL(e,t))}on(){this.canvas.style.touchAction=`none`,this.canvas.style.msTouchAction=`none`,this.canvas.style.userSelect=`none`,this.canvas.style.webkitUserSelect=`none`;let e=/Macintosh/.test(navigator.userAgent)&&`ontouchstart`in document;window.PointerEvent&&!e?this._handlePointerEvents():(this._handleMouseEvents(),`ontouchstart`in window&&this._handleTouchEvents())}off(){this.canvas.style.touchAction=`auto`,this.canvas.style.msTouchAction=`auto`,this.canvas.style.userSelect=`auto`,this.canvas.style.webkitUserSelect=`auto`,this.canvas.removeEventListener(`pointerdown`,this._handlePointerDown),this.canvas.removeEventListener(`mousedown`,this._handleMouseDown),this.canvas.removeEventListener(`touchstart`,this._handleTouchStart),this._removeMoveUpEventListeners()}_getListenerFunctions(){let e=window.document===this.canvas.ownerDocument?window:this.canvas.ownerDocument.defaultView??this.canvas.ownerDocument;return{addEventListener:e.addEventListener.bind(e),removeEventListener:e.removeEventListener.bind(e)}}_removeMoveUpEventListeners(){let{removeEventListener:e}=this._getListenerFunctions();e(`pointermove`,this._handlePointerMove),e(`pointerup`,this._handlePointerUp),e(`pointercancel`,this._handlePointerCancel),e(`mousemove`,this._handleMouseMove),e(`mouseup`,this._handleMouseUp),e(`touchmove`,this._handleTouchMove),e(`touchend`,this._handleTouchEnd),e(`touchcancel`,this._handleTouchCancel)}isEmpty(){return this._isEmpty}fromData(e,{clear:t=!0}={}){t&&this.clear(),this._drawPointGroups(e),this._data=this._data.concat(e)}toData(){return this._data}_isLeftButtonPressed(e,t){return t?e.buttons===1:(e.buttons&1)==1}_pointerEventToSignatureEvent(e){return{event:e,type:e.type,x:e.clientX,y:e.clientY,pressure:`pressure`in e?e.pressure:0}}_touchEventToSignatureEvent(e){let t=e.changedTouches[0];return{event:e,type:e.type,x:t.clientX,y:t.clientY,pressure:t.force}}_handleMouseDown(e){this._isLeftButtonPressed(e,!0)&&!this._drawingStroke&&this._strokeBegin(this._pointerEventToSignatureEvent(e))}_handleMouseMove(e){!this._isLeftButtonPressed(e,!0)||!this._drawingStroke?this._strokeEnd(this._pointerEventToSignatureEvent(e),!1):this._strokeMoveUpdate(this._pointerEventToSignatureEvent(e))}_handleMouseUp(e){this._isLeftButtonPressed(e)||this._strokeEnd(this._pointerEventToSignatureEvent(e))}_handleTouchStart(e){e.targetTouches.length!==1||this._drawingStroke||(e.cancelable&&e.preventDefault(),this._strokeBegin(this._touchEventToSignatureEvent(e)))}_handleTouchMove(e){e.targetTouches.length===1&&(e.cancelable&&e.preventDefault(),this._drawingStroke?this._strokeMoveUpdate(this._touchEventToSignatureEvent(e)):this._strokeEnd(this._touchEventToSignatureEvent(e),!1))}_handleTouchEnd(e){e.targetTouches.length===0&&(e.cancelable&&e.preventDefault(),this._strokeEnd(this._touchEventToSignatureEvent(e)))}_handlePointerCancel(e){this._allowPointerId(e)&&(e.preventDefault(),this._strokeEnd(this._pointerEventToSignatureEvent(e),!1))}_handleTouchCancel(e){e.cancelable&&e.preventDefault(),this._strokeEnd(this._touchEventToSignatureEvent(e),!1)}_getPointerId(e){return e.persistentDeviceId||e.pointerId}_allowPointerId(e,t=!1){return this._strokePointerId===void 0?t:this._getPointerId(e)===this._strokePointerId}_handlePointerDown(e){!this._drawingStroke&&this._isLeftButtonPressed(e)&&this._allowPointerId(e,!0)&&(this._strokePointerId=this._getPointerId(e),e.preventDefault(),this._strokeBegin(this._pointerEventToSignatureEvent(e)),this._drawingStroke||(this._strokePointerId=void 0))}_handlePointerMove(e){this._allowPointerId(e)&&(!this._isLeftButtonPressed(e,!0)||!this._drawingStroke?this._strokeEnd(this._pointerEventToSignatureEvent(e),!1):(e.preventDefault(),this._strokeMoveUpdate(this._pointerEventToSignatureEvent(e))))}_handlePointerUp(e){!this._isLeftButtonPressed(e)&&this._allowPointerId(e)&&(e.preventDefault(),this._strokeEnd(this._pointerEventToSignatureEvent(e)))}_getPointGroupOptions(e){return{penColor:e&&`penColor`in e?e.penColor:this.penColor,dotSize:e&&`dotSize`in e?e.dotSize:this.dotSize,minWidth:e&&`minWidth`in e?e.minWidth:this.minWidth,maxWidth:e&&`maxWidth`in e?e.maxWidth:this.maxWidth,velocityFilterWeight:e&&`velocityFilterWeight`in e?e.velocityFilterWeight:this.velocityFilterWeight,compositeOperation:e&&`compositeOperation`in e?e.compositeOperation:this.compositeOperation}}_strokeBegin(e){if(!this.dispatchEvent(new CustomEvent(`beginStroke`,{detail:e,cancelable:!0})))return;let{addEventListener:t}=this._getListenerFunctions();switch(e.event.type){case`mousedown`:t(`mousemove`,this._handleMouseMove,{passive:!1}),t(`mouseup`,this._handleMouseUp,{passive:!1});break;case`touchstart`:t(`touchmove`,this._handleTouchMove,{passive:!1}),t(`touchend`,this._handleTouchEnd,{passive:!1}),t(`touchcancel`,this._handleTouchCancel,{passive:!1});break;case`pointerdown`:t(`pointermove`,this._handlePointerMove,{passive:!1}),t(`pointerup`,this._handlePointerUp,{passive:!1}),t(`pointercancel`,this._handlePointerCancel,{passive:!1})}this._drawingStroke=!0;let n=this._getPointGroupOptions(),r={...n,points:[]};this._data.push(r),this._reset(n),this._strokeUpdate(e)}_strokeUpdate(e){if(!this._drawingStroke)return;if(this._data.length===0){this._strokeBegin(e);return}this.dispatchEvent(new CustomEvent(`beforeUpdateStroke`,{detail:e}));let t=this._createPoint(e.x,e.y,e.pressure),n=this._data[this._data.length-1],r=n.points,i=r.length>0&&r[r.length-1],a=i?t.distanceTo(i)<=this.minDistance:!1,o=this._getPointGroupOptions(n);if(!i||!(i&&a)){let e=this._addPoint(t,o);i?e&&this._drawCurve(e,o):this._drawDot(t,o),r.push({time:t.time,x:t.x,y:t.y,pressure:t.pressure})}this.dispatchEvent(new CustomEvent(`afterUpdateStroke`,{detail:e}))}_strokeEnd(e,t=!0){this._removeMoveUpEventListeners(),this._drawingStroke&&(t&&this._strokeUpdate(e),this._drawingStroke=!1,this._strokePointerId=void 0,this.dispatchEvent(new CustomEvent(`endStroke`,{detail:e})))}_handlePointerEvents(){this._drawingStroke=!1,this._strokePointerId=void 0,this.canvas.addEventListener(`pointerdown`,this._handlePointerDown,{passive:!1})}_handleMouseEvents(){this._drawingStroke=!1,this.canvas.addEventListener(`mousedown`,this._handleMouseDown,{passive:!1})}_handleTouchEvents(){this.canvas.addEventListener(`touchstart`,this._handleTouchStart,{passive:!1})}_reset(e){this._lastPoints=[],this._lastVelocity=0,this._lastWidth=(e.minWidth+e.maxWidth)/2,this._ctx.fillStyle=e.penColor,this._ctx.globalCompositeOperation=e.compositeOperation}_createPoint(e,t,n){let r=this.canvas.getBoundingClientRect();return new fv(e-r.left,t-r.top,n,new Date().getTime())}_addPoint(e,t){let{_lastPoints:n}=this;if(n.push(e),n.length>2){n.length===3&&n.unshift(n[0]);let e=this._calculateCurveWidths(n[1],n[2],t),r=pv.fromPoints(n,e);return n.shift(),r}return null}_calculateCurveWidths(e,t,n){let r=n.velocityFilterWeight*t.velocityFrom(e)+(1-n.velocityFilterWeight)*this._lastVelocity,i=this._strokeWidth(r,n),a={end:i,start:this._lastWidth};return this._lastVelocity=r,this._lastWidth=i,a}_strokeWidth(e,t){return Math.max(t.maxWidth/(e+1),t.minWidth)}_drawCurveSegment(e,t,n){let r=this._ctx;r.moveTo(e,t),r.arc(e,t,n,0,2*Math.PI,!1),this._isEmpty=!1}_drawCurve(e,t){let n=this._ctx,r=e.endWidth-e.startWidth,i=Math.ceil(e.length())*2;n.beginPath(),n.fillStyle=t.penColor;for(let n=0;n<i;n+=1){let a=n/i,o=a*a,s=o*a,c=1-a,l=c*c,u=l*c,d=u*e.startPoint.x;d+=3*l*a*e.control1.x,d+=3*c*o*e.control2.x,d+=s*e.endPoint.x;let f=u*e.startPoint.y;f+=3*l*a*e.control1.y,f+=3*c*o*e.control2.y,f+=s*e.endPoint.y;let p=Math.min(e.startWidth+s*r,t.maxWidth);this._drawCurveSegment(d,f,p)}n.closePath(),n.fill()}_getDotSize(e){return e.dotSize>0?e.dotSize:(e.minWidth+e.maxWidth)/2}_drawDot(e,t){let n=this._ctx,r=this._getDotSize(t);n.beginPath(),this._drawCurveSegment(e.x,e.y,r),n.closePath(),n.fillStyle=t.penColor,n.fill()}_drawLine(e,t,n){let r=this._ctx;r.save(),r.beginPath(),r.moveTo(e.x,e.y),r.lineTo(t.x,t.y),r.lineWidth=this._getDotSize(n)*2,r.lineCap=`round`,r.strokeStyle=n.penColor,r.stroke(),r.restore(),this._isEmpty=!1}_fromData(e,t,n,r){for(let i of e){let{points:e}=i,a=this._getPointGroupOptions(i);if(e.length>2)for(let n=0;n<e.length;n+=1){let r=e[n],i=new fv(r.x,r.y,r.pressure,r.time);n===0&&this._reset(a);let o=this._addPoint(i,a);o&&t(o,a)}else e.length===2?(this._reset(a),r(e[0],e[1],a)):(this._reset(a),n(e[0],a))}}toSVG({includeBackgroundColor:e=!1,includeDataUrl:t=!1}={}){let n=this._data,r=Math.max(window.devicePixelRatio||1,1),i=this.canvas.width/r,a=this.canvas.height/r,o=document.createElementNS(`http://www.w3.org/2000/svg`,`svg`);if(o.setAttribute(`xmlns`,`http://www.w3.org/2000/svg`),o.setAttribute(`xmlns:xlink`,`http://www.w3.org/1999/xlink`),o.setAttribute(`viewBox`,`0 0 ${i} ${a}`),o.setAttribute(`width`,i.toString()),o.setAttribute(`height`,a.toString()),e&&this.backgroundColor){let e=document.createElement(`rect`);e.setAttribute(`width`,`100%`),e.setAttribute(`height`,`100%`),e.setAttribute(`fill`,this.backgroundColor),o.appendChild(e)}if(t&&this._dataUrl){let e=this._dataUrlOptions?.ratio||Math.max(window.devicePixelRatio||1,1),t=this._dataUrlOptions?.width||this.canvas.width/e,n=this._dataUrlOptions?.height||this.canvas.height/e,r=this._dataUrlOptions?.xOffset||0,i=this._dataUrlOptions?.yOffset||0,a=document.createElement(`image`);a.setAttribute(`x`,r.toString()),a.setAttribute(`y`,i.toString()),a.setAttribute(`width`,t.toString()),a.setAttribute(`height`,n.toString()),a.setAttribute(`preserveAspectRatio`,`none`),a.setAttribute(`href`,this._dataUrl),o.appendChild(a)}return this._fromData(n,(e,{penColor:t})=>{let n=document.createElement(`path`);if(!isNaN(e.control1.x)&&!isNaN(e.control1.y)&&!isNaN(e.control2.x)&&!isNaN(e.control2.y)){let r=`M ${e.startPoint.x.toFixed(3)},${e.startPoint.y.toFixed(3)} C ${e.control1.x.toFixed(3)},${e.control1.y.toFixed(3)} ${e.control2.x.toFixed(3)},${e.control2.y.toFixed(3)} ${e.endPoint.x.toFixed(3)},${e.endPoint.y.toFixed(3)}`;n.setAttribute(`d`,r),n.setAttribute(`stroke-width`,(e.endWidth*2.25).toFixed(3)),n.setAttribute(`stroke`,t),n.setAttribute(`fill`,`none`),n.setAttribute(`stroke-linecap`,`round`),o.appendChild(n)}},(e,{penColor:t,dotSize:n,minWidth:r,maxWidth:i})=>{let a=document.createElement(`circle`),s=n>0?n:(r+i)/2;a.setAttribute(`r`,s.toString()),a.setAttribute(`cx`,e.x.toString()),a.setAttribute(`cy`,e.y.toString()),a.setAttribute(`fill`,t),o.appendChild(a)},(e,t,n)=>{let r=document.createElement(`line`);r.setAttribute(`x1`,e.x.toString()),r.setAttribute(`y1`,e.y.toString()),r.setAttribute(`x2`,t.x.toString()),r.setAttribute(`y2`,t.y.toString()),r.setAttribute(`stroke`,n.penColor),r.setAttribute(`stroke-width`,(this._getDotSize(n)*2).toString()),r.setAttribute(`stroke-linecap`,`round`),o.appendChild(r)}),o.outerHTML}},_v=2;function ey({onChange:e}){let t=f.useRef(null),n=f.useRef(null);return f.useEffect(()=>{let r=t.current;if(!r)return;let i=new gv(r,{penColor:`#16205c`});n.current=i;let a=()=>e(i.isEmpty()?void 0:i.toDataURL().split(`,`)[1]);i.addEventListener(`endStroke`,a);let o=new ResizeObserver(()=>{let e=i.toData();r.width=r.offsetWidth*_v,r.height=r.offsetHeight*_v,r.getContext(`2d`)?.scale(_v,_v),i.fromData(e),a()});return o.observe(r),()=>{o.disconnect(),i.off()}},[e]),h.jsxs(`div`,{className:`drawing-pad`,children:[h.jsx(`canvas`,{ref:t,role:`img`,"aria-label":N(`Draw your signature here`)}),h.jsxs(`div`,{className:`heading`,children:[h.jsx(`span`,{className:`hint`,children:N(`Use your finger, a pen or the mouse.`)}),h.jsx(J,{iconOnly:!0,icon:rf,label:N(`Clear the drawing`),onClick:function(){n.current?.clear(),e(void 0)}})]})]})}var $=`consent`;function ty({version:e,answers:t}){let{viewer:n}=H(),[r,i]=f.useState(`CLICK`),[a,o]=f.useState(n.name),[s,c]=f.useState(),l=e.signingRequest?.consentText??N(`I confirm that this document is mine and is correct.`);return h.jsxs(_h,{onSubmit:async function(n){if(!n.has($))throw new u(N(`Tick the box to give your consent.`));if(r===`DRAW`&&!s)throw new u(N(`Draw your signature first.`));let i={CLICK:void 0,TYPE:a,DRAW:s},o={versionId:e.id,checksum:e.file.checksum,consentText:l,consentCheckboxId:$,type:r,data:i[r],values:t.inputs(),device:{screenResolution:`${screen.width}x${screen.height}`}};try{await dr(cl,{input:o})}catch(e){throw t.showRefusal(e),e}},children:[h.jsx(`div`,{className:`consent`,children:h.jsx(t_,{id:$,name:$,label:l},l)}),h.jsx(n_,{label:N(`How to sign`),value:r,onChange:function(e){i(e),c(void 0)},options:[{value:`CLICK`,label:N(`Click`)},{value:`TYPE`,label:N(`Type it`)},{value:`DRAW`,label:N(`Draw`)}]}),r===`TYPE`&&h.jsx(Z,{name:`data`,className:`signature-mark`,label:N(`Your full name`),autoComplete:`name`,value:a,onChange:e=>o(e.target.value),required:!0}),r===`DRAW`&&h.jsx(ey,{onChange:c}),h.jsx(eg,{icon:rp,label:N(`Sign as {name}`,{name:n.name})}),h.jsx(`p`,{className:`hint`,children:N(`The time, your network address and your browser are recorded with the signature.`)})]})}function ny({versionId:e}){return h.jsx(rg,{variant:`ghost`,label:N(`Decline to sign`),children:h.jsx(ag,{title:N(`Decline to sign`),description:N(`Those who manage the document will see your answer. You can still sign later.`),submitLabel:N(`Decline`),isDestructive:!0,onSubmit:t=>dr(ll,{versionId:e,reason:t.optional(`reason`)}),children:h.jsx(gg,{name:`reason`,label:N(`Reason (optional)`)})})})}var ry=({viewerSignature:e,signingRequest:t})=>!e||t?.viewerSigner?.state===`DECLINED`;function iy({version:e,signerName:t}){let{number:n,signingRequest:r}=e;return h.jsxs(h.Fragment,{children:[V(t?N(`For {name}`,{name:t}):N(`Version {number}`,{number:n}),r&&N(`Requested by {name}`,r.requestedBy)),ry(e)&&h.jsx(ch,{deadline:r?.deadline})]})}function ay({version:e,isBlocked:t,showsDetails:n,insteadOfForm:r,afterReceipt:i}){let{document:a,signingRequest:o,viewerSignature:s}=e,c=ry(e),[l]=f.useState(c),u=oy({version:e,isBlocked:t});av(e);let d=a1(e,c&&!u&&!r),p=o?.fields.some(({areas:e})=>e.length>0),m=t=>h.jsx(n0,{page:t,version:e,answers:d});return h.jsxs(h.Fragment,{children:[c&&o?.message&&h.jsxs(`figure`,{className:`sender-message`,children:[h.jsx(`blockquote`,{className:`prose`,dir:`auto`,children:o.message}),h.jsx(`figcaption`,{className:`hint`,children:o.requestedBy.name})]}),h.jsxs(`div`,{className:`split`,children:[a.deletedAt?h.jsx(U,{children:N(`The files of this document have been erased.`)}):h.jsx(g0,{file:{...e.file,versionId:e.id},overlay:p?m:void 0}),h.jsxs(`div`,{className:`stack`,children:[c&&h.jsx(`div`,{className:`card stack`,children:u?h.jsx(U,{children:N(u)}):h.jsx(sy,{version:e,answers:d,insteadOfForm:r})}),s&&h.jsxs(`div`,{className:`card stack`,children:[h.jsx(lv,{version:e,signature:s,isNew:l&&!c,showsDetails:n}),i]}),h.jsx(rv,{changes:o?.changes})]})]})]})}function oy({version:e,isBlocked:t}){let{status:n,signingStatus:r,isExpired:i,document:a,signingRequest:o}=e,{viewer:s,today:c}=H(),l=o?.viewerSigner,u=a.deletedAt||r===`REVOKED`||i,d=o?!!l:a.subject?.id===s.id;return n===`SUPERSEDED`?`A newer version has replaced this one.`:n===`DRAFT`||u?`This version cannot be signed.`:d?t||l?.isBlocked?`Your account is not allowed to sign. Ask an administrator.`:o?.deadline&&o.deadline<c?`The deadline has passed.`:l?.state===`WAITING`?`Others sign before you. This page will change when it is your turn.`:o?.method===`MANUAL_PAPER`?`This document is signed on paper. Ask its sender for the sheet.`:null:`You are not asked to sign this version.`}function sy({version:e,answers:t,insteadOfForm:n}){let r=e.signingRequest,i=r?.viewerSigner?.state===`DECLINED`;return h.jsxs(h.Fragment,{children:[h.jsx(dv,{}),i&&h.jsx(U,{tone:`warning`,children:e.viewerSignature?N(`Since your dispute you count as having declined. You can still sign yourself.`):N(`You declined to sign. You can still change your mind.`)}),r?.sharesSignedCopy&&!t.current&&h.jsx(`p`,{className:`muted`,children:N(`Every signer gets a copy with all the signatures and all that was filled in, yours too.`)}),r?.hasCopyRecipients&&!t.current&&h.jsx(`p`,{className:`muted`,children:N(`The sender has named other people who also get the signed copy, with your signature and answers.`)}),r?.method===`EXTERNAL_PROVIDER`?h.jsx(cy,{url:r.viewerSigner?.signingUrl}):n??h.jsx(c1,{answers:t,children:h.jsx(ty,{version:e,answers:t})}),r?.method===`IN_APP`&&!i&&!t.current&&h.jsx(ny,{versionId:e.id})]})}function cy({url:e}){return!e||!/^https?:/.test(e)?h.jsx(U,{children:N(`The signing provider has not sent your link yet.`)}):h.jsxs(`a`,{className:`button primary`,href:e,target:`_blank`,rel:`noreferrer`,children:[h.jsx(of,{}),N(`Sign with the provider`)]})}var ly=class extends f.Component{state={};static getDerivedStateFromError(e){return{error:e}}componentDidUpdate(e){this.state.error&&e.resetKey!==this.props.resetKey&&this.setState({error:void 0})}render(){return this.state.error?h.jsx(K,{error:this.state.error,action:h.jsx(J,{label:N(`Reload`),onClick:()=>location.reload()})}):this.props.children}};export{eg as $,mo as $n,di as $t,mg as A,nc as An,oi as Ar,rm as At,dg as B,_s as Bn,dr as Br,pd as Bt,u_ as C,ea as Cn,lo as Cr,om as Ct,o_ as D,si as Dn,ru as Dr,im as Dt,l_ as E,ms as En,ua as Er,z as Et,gg as F,ci as Fn,oa as Fr,L as Ft,Y as G,gc as Gn,j as Gr,ic as Gt,lg as H,nu as Hn,ur as Hr,I as Ht,Z as I,_a as In,M as Ir,mf as It,ng as J,dc as Jn,A as Jr,fc as Jt,sg as K,su as Kn,cr as Kr,ia as Kt,r_ as L,ou as Ln,_r as Lr,cf as Lt,n_ as M,tl as Mn,_l as Mr,V as Mt,_g as N,_c as Nn,gl as Nr,dp as Nt,a_ as O,hs as On,fi as Or,tm as Ot,e_ as P,ni as Pn,so as Pr,rp as Pt,_h as Q,sc as Qn,ca as Qt,pg as R,iu as Rn,ti as Rr,of as Rt,d_ as S,aa as Sn,rs as Sr,dm as St,s_ as T,na as Tn,la as Tr,sm as Tt,cg as U,as as Un,fr as Ur,ns as Ut,ug as V,lc as Vn,lr as Vr,dd as Vt,X as W,ma as Wn,pr as Wr,_i as Wt,rg as X,ls as Xn,v as Xr,co as Xt,ig as Y,ac as Yn,ar as Yr,ec as Yt,ag as Z,da as Zn,dl as Zt,g_ as _,mc as _n,no as _r,fm as _t,rv as a,is as an,au as ar,G as at,t1 as b,hc as bn,ii as br,gm as bt,s0 as c,sa as cn,uc as cr,ah as ct,_1 as d,ao as dn,eu as dr,U as dt,ps as en,pi as er,mh as et,p1 as f,ha as fn,nl as fr,eh as ft,e1 as g,io as gn,ta as gr,_m as gt,s1 as h,ts as hn,os as hr,pm as ht,ov as i,hl as in,hi as ir,K as it,i_ as j,el as jn,tu as jr,B as jt,t_ as k,tc as kn,ui as kr,nm as kt,c0 as l,_o as ln,cc as lr,oh as lt,h1 as m,eo as mn,ro as mr,cm as mt,ay as n,ho as nn,po as nr,ph as nt,g0 as o,uo as on,ra as or,ch as ot,m1 as p,to as pn,pl as pr,H as pt,og as q,fl as qn,or as qr,ga as qt,iy as r,fa as rn,gi as rr,fh as rt,m0 as s,pa as sn,ri as sr,sh as st,ly as t,li as tn,mi as tr,J as tt,g1 as u,oo as un,ml as ur,W as ut,__ as v,fs as vn,fo as vr,um as vt,c_ as w,es as wn,go as wr,am as wt,p_ as x,pc as xn,rc as xr,lm as xt,r1 as y,oc as yn,ai as yr,mm as yt,fg as z,gs as zn,N as zr,hd as zt};