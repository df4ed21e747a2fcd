const __vite__mapDeps=(i,m=__vite__mapDeps,d=(m.f||(m.f=["assets/PdfPages-D26yJNDG.js","assets/dist-CHseNGAH.js","assets/DashboardPage-DDYo9AIr.js","assets/CopyField--ghrAwnY.js","assets/QuorumBar-CTNvaCip.js","assets/DocumentsPage-C2d_pS4M.js","assets/DocumentDialogs-E6zMRH5f.js","assets/DocumentPage-hbmBGs7H.js","assets/levels-DIQd5UEC.js","assets/AdminPage-BD_Yp6DP.js"])))=>i.map(i=>d[i]);
import{T as e,_ as t,a as n,b as r,c as i,d as a,f as o,g as s,h as c,i as l,m as u,n as d,o as f,p,r as m,s as h,u as g,v as _,x as v,y as ee}from"./dist-CHseNGAH.js";var y=e(r(),1),b=y.createContext(!1),te=()=>y.useContext(b);b.Provider;var x=ee(),ne=y.createContext(void 0),re=e=>{let t=y.useContext(ne);if(e)return e;if(!t)throw Error(`No QueryClient set, use QueryClientProvider to set one`);return t},ie=({client:e,children:t})=>(y.useEffect(()=>(e.mount(),()=>{e.unmount()}),[e]),x.jsx(ne.Provider,{value:e,children:t})),ae=y.createContext(function(){let e=!1;return{clearReset:()=>{e=!1},reset:()=>{e=!0},isReset:()=>e}}()),oe=()=>y.useContext(ae),se=class{constructor(){this.listeners=new Set,this.subscribe=this.subscribe.bind(this)}subscribe(e){return this.listeners.add(e),this.onSubscribe(),()=>{this.listeners.delete(e),this.onUnsubscribe()}}hasListeners(){return this.listeners.size>0}onSubscribe(){}onUnsubscribe(){}},ce=new class extends se{#e;#t;#n;constructor(){super(),this.#n=e=>{if(typeof window<`u`&&window.addEventListener){let t=()=>e();return window.addEventListener(`visibilitychange`,t,!1),()=>{window.removeEventListener(`visibilitychange`,t)}}}}onSubscribe(){this.#t||this.setEventListener(this.#n)}onUnsubscribe(){this.hasListeners()||(this.#t?.(),this.#t=void 0)}setEventListener(e){this.#n=e,this.#t?.(),this.#t=e(e=>{typeof e==`boolean`?this.setFocused(e):this.onFocus()})}setFocused(e){this.#e!==e&&(this.#e=e,this.onFocus())}onFocus(){let e=this.isFocused();this.listeners.forEach(t=>{t(e)})}isFocused(){return typeof this.#e==`boolean`?this.#e:globalThis.document?.visibilityState!==`hidden`}},le={setTimeout:(e,t)=>setTimeout(e,t),clearTimeout:e=>clearTimeout(e),setInterval:(e,t)=>setInterval(e,t),clearInterval:e=>clearInterval(e)},S=new class{#e=le;setTimeoutProvider(e){this.#e=e}setTimeout(e,t){return this.#e.setTimeout(e,t)}clearTimeout(e){this.#e.clearTimeout(e)}setInterval(e,t){return this.#e.setInterval(e,t)}clearInterval(e){this.#e.clearInterval(e)}},ue=typeof window>`u`||`Deno`in globalThis;function C(){}function de(e,t){return typeof e==`function`?e(t):e}function fe(e){return typeof e==`number`&&e>=0&&e!==1/0}function pe(e,t){return Math.max(e+(t||0)-Date.now(),0)}function w(e,t){return typeof e==`function`?e(t):e}function me(e,t){let{type:n=`all`,exact:r,fetchStatus:i,predicate:a,queryKey:o,stale:s}=e;if(o){if(r){if(t.queryHash!==ge(o,t.options))return!1}else if(!et(t.queryKey,o))return!1}if(n!==`all`){let e=t.isActive();if(n===`active`&&!e||n===`inactive`&&e)return!1}return!(typeof s==`boolean`&&t.isStale()!==s||i&&i!==t.state.fetchStatus||a&&!a(t))}function he(e,t){let{exact:n,status:r,predicate:i,mutationKey:a}=e;if(a){if(!t.options.mutationKey)return!1;if(n){if(_e(t.options.mutationKey)!==_e(a))return!1}else if(!et(t.options.mutationKey,a))return!1}return!(r&&t.state.status!==r||i&&!i(t))}function ge(e,t){return(t?.queryKeyHashFn||_e)(e)}function _e(e){return JSON.stringify(e,(e,t)=>at(t)?Object.keys(t).sort().reduce((e,n)=>(e[n]=t[n],e),{}):t)}function et(e,t){if(e===t)return!0;if(typeof e!=typeof t)return!1;if(e&&t&&typeof e==`object`&&typeof t==`object`){if(Array.isArray(e)!==Array.isArray(t))return!1;if(Array.isArray(e)&&Array.isArray(t)){if(t.length>e.length)return!1;for(let n=0;n<t.length;n++)if(!et(e[n],t[n]))return!1;return!0}let n=Object.keys(t);for(let r of n)if(!et(e[r],t[r]))return!1;return!0}return!1}var tt=Object.prototype.hasOwnProperty;function nt(e,t,n=0){if(e===t)return e;if(n>500)return t;let r=it(e)&&it(t);if(!r&&!(at(e)&&at(t)))return t;let i=(r?e:Object.keys(e)).length,a=r?t:Object.keys(t),o=a.length,s=r?Array(o):{},c=0;for(let l=0;l<o;l++){let o=r?l:a[l],u=e[o],d=t[o];if(u===d){s[o]=u,(r?l<i:tt.call(e,o))&&c++;continue}if(u===null||d===null||typeof u!=`object`||typeof d!=`object`){s[o]=d;continue}let f=nt(u,d,n+1);s[o]=f,f===u&&c++}return i===o&&c===i?e:s}function rt(e,t){if(!t||Object.keys(e).length!==Object.keys(t).length)return!1;for(let n of Object.keys(e))if(!tt.call(t,n)||e[n]!==t[n])return!1;return!0}function it(e){return Array.isArray(e)&&e.length===Object.keys(e).length}function at(e){if(!ot(e))return!1;let t=Object.getPrototypeOf(e),n=t?.constructor;if(n===void 0)return!0;if(typeof n!=`function`)return!1;let r=n.prototype;return!(!ot(r)||!r.hasOwnProperty(`isPrototypeOf`)||t!==Object.prototype)}function ot(e){return Object.prototype.toString.call(e)===`[object Object]`}function st(e,t,n){return typeof n.structuralSharing==`function`?n.structuralSharing(e,t):n.structuralSharing===!1?t:nt(e,t)}function ct(e){return e}function lt(e,t,n,r){let i=r?[t,...e]:[...e,t];return n&&i.length>n?r?i.slice(0,n):i.slice(-n):i}var ut=Symbol();function dt(e,t){return!e.queryFn&&t?.initialPromise?()=>t.initialPromise:!e.queryFn||e.queryFn===ut?()=>Promise.reject(Error(`Missing queryFn: '${e.queryHash}'`)):e.queryFn}function ft(e,t){return typeof e==`function`?e(...t):!!e}var pt=Symbol();function mt(e,t,n,r){let i=!1,a;return Object.defineProperties(e,{[pt]:{value:r},signal:{enumerable:!0,get:()=>(a??=t(),i||(i=!0,a.aborted?n():a.addEventListener(`abort`,n,{once:!0})),a)}}),e}var ht=()=>ue,gt=()=>ht();function _t(e){return{onFetch:(t,n)=>{let r=t.options,i=t.fetchOptions?.meta?.fetchMore?.direction,a=t.state.data?.pages||[],o=t.state.data?.pageParams||[],s={pages:[],pageParams:[]},c=0,l=async()=>{let n=!1,l=t,u=e=>{mt(e,()=>t.signal,()=>n=!0,l[pt])},d=dt(t.options,t.fetchOptions),f=async(e,r,i)=>{if(n)return Promise.reject(t.signal.reason);if(r==null&&e.pages.length)return Promise.resolve(e);let a=(()=>{let e={client:t.client,queryKey:t.queryKey,pageParam:r,direction:i?`backward`:`forward`,meta:t.options.meta};return u(e),e})(),o=await d(a),{maxPages:s}=t.options;return{pages:lt(e.pages,o,s,i),pageParams:lt(e.pageParams,r,s,i)}};if(i&&a.length){let e=i===`backward`,t=e?tn:en,n={pages:a,pageParams:o};s=await f(n,t(r,n),e)}else{let t=e??a.length;do{let e=c===0?o[0]===void 0?r.initialPageParam:o[0]:en(r,s);if(c>0&&e==null)break;s=await f(s,e),c++}while(c<t)}return s};t.fetchFn=t.options.persister?()=>t.options.persister?.(l,{client:t.client,queryKey:t.queryKey,meta:t.options.meta,signal:t.signal},n):l}}}function en(e,{pages:t,pageParams:n}){let r=t.length-1;return t.length>0?e.getNextPageParam(t[r],t,n[r],n):void 0}function tn(e,{pages:t,pageParams:n}){return t.length>0?e.getPreviousPageParam?.(t[0],t,n[0],n):void 0}function nn(e,t){return t?en(e,t)!=null:!1}function rn(e,t){return!t||!e.getPreviousPageParam?!1:tn(e,t)!=null}var an=function(e){setTimeout(e,0)},T=function(){let e=[],t=0,n=e=>{e()},r=e=>{e()},i=an,a=r=>{t?e.push(r):i(()=>{n(r)})},o=()=>{let t=e;e=[],t.length&&i(()=>{r(()=>{t.forEach(e=>{n(e)})})})};return{batch:e=>{let n;t++;try{n=e()}finally{--t||o()}return n},batchCalls:e=>(...t)=>{a(()=>{e(...t)})},schedule:a,setNotifyFunction:e=>{n=e},setBatchNotifyFunction:e=>{r=e},setScheduler:e=>{i=e}}}(),on=class{#e;destroy(){this.clearGcTimeout()}scheduleGc(){this.clearGcTimeout(),fe(this.gcTime)&&(this.#e=S.setTimeout(()=>{this.optionalRemove()},this.gcTime))}updateGcTime(e){this.gcTime=Math.max(this.gcTime||0,e??(gt()?1/0:3e5))}clearGcTimeout(){this.#e!==void 0&&(S.clearTimeout(this.#e),this.#e=void 0)}},sn=new class extends se{#e=!0;#t;#n;constructor(){super(),this.#n=e=>{if(typeof window<`u`&&window.addEventListener){let t=()=>e(!0),n=()=>e(!1);return window.addEventListener(`online`,t,!1),window.addEventListener(`offline`,n,!1),()=>{window.removeEventListener(`online`,t),window.removeEventListener(`offline`,n)}}}}onSubscribe(){this.#t||this.setEventListener(this.#n)}onUnsubscribe(){this.hasListeners()||(this.#t?.(),this.#t=void 0)}setEventListener(e){this.#n=e,this.#t?.(),this.#t=e(this.setOnline.bind(this))}setOnline(e){this.#e!==e&&(this.#e=e,this.listeners.forEach(t=>{t(e)}))}isOnline(){return this.#e}};function cn(e){return Math.min(1e3*2**e,3e4)}function ln(e){return(e??`online`)!==`online`||sn.isOnline()}var un=class extends Error{constructor(e){super(`CancelledError`),this.revert=e?.revert,this.silent=e?.silent}};function dn(e){let t=!1,n=0,r,i=`pending`,a,o,s=new Promise((e,t)=>{a=e,o=t});s.catch(C);let c=()=>i!==`pending`,l=t=>{if(!c()){let n=new un(t);h(n),e.onCancel?.(n)}},u=()=>{t=!0},d=()=>{t=!1},f=()=>ce.isFocused()&&(e.networkMode===`always`||sn.isOnline())&&e.canRun(),p=()=>ln(e.networkMode)&&e.canRun(),m=e=>{c()||(r?.(),i=`resolved`,a(e))},h=e=>{c()||(r?.(),i=`rejected`,o(e))},g=t=>new Promise(n=>{r=e=>{(c()||t())&&n(e)},e.onPause?.()}).then(()=>{r=void 0,c()||e.onContinue?.()}),_=()=>{if(c())return;let r,i=n===0?e.initialPromise:void 0;try{r=i??e.fn()}catch(e){r=Promise.reject(e)}Promise.resolve(r).then(m).catch(r=>{if(c())return;let i=e.retry??(gt()?0:3),a=e.retryDelay??cn,o=typeof a==`function`?a(n,r):a,s=i===!0||typeof i==`number`&&n<i||typeof i==`function`&&i(n,r);t||!s?h(r):(n++,e.onFail?.(n,r),function(e){return new Promise(t=>{S.setTimeout(t,e)})}(o).then(()=>c()||f()?void 0:g(f)).then(()=>{t?h(r):_()}))})};return{promise:s,status:()=>i,cancel:l,continue:()=>(r?.(),s),cancelRetry:u,continueRetry:d,canStart:p,start:()=>(p()?_():g(p).then(_),s)}}var fn=class extends on{#e;#t;#n;#r;#i;#a;#o;#s;#c;constructor(e){super(),this.#c=!1,this.#s=e.defaultOptions,this.setOptions(e.options),this.observers=[],this.#i=e.client,this.#r=this.#i.getQueryCache(),this.queryKey=e.queryKey,this.queryHash=e.queryHash,this.#t=hn(this.options),this.state=e.state??this.#t,this.scheduleGc()}get meta(){return this.options.meta}get queryType(){return this.#e}get promise(){return this.#a?.promise}setOptions(e){if(this.options={...this.#s,...e},e?._type&&(this.#e=e._type),this.updateGcTime(this.options.gcTime),this.state&&this.state.data===void 0){let e=hn(this.options);e.data!==void 0&&(this.setState(mn(e.data,e.dataUpdatedAt)),this.#t=e)}}optionalRemove(){!this.observers.length&&this.state.fetchStatus===`idle`&&this.#r.remove(this)}setData(e,t){let n=st(this.state.data,e,this.options);return this.#u({data:n,type:`success`,dataUpdatedAt:t?.updatedAt,manual:t?.manual}),n}setState(e){this.#u({type:`setState`,state:e})}cancel(e){let t=this.#a?.promise;return this.#a?.cancel(e),t?t.then(C).catch(C):Promise.resolve()}destroy(){this.cancel({silent:!0}),super.destroy()}get resetState(){return this.#t}reset(){this.destroy(),this.setState(this.resetState)}isActive(){return this.observers.some(e=>w(e.options.enabled,this)!==!1)}isDisabled(){return this.getObserversCount()>0?!this.isActive():this.options.queryFn===ut||!this.isFetched()}isFetched(){return this.state.dataUpdateCount+this.state.errorUpdateCount>0}isStatic(){return this.state.data!==void 0&&this.getObserversCount()>0&&this.observers.some(e=>w(e.options.staleTime,this)===`static`)}isStale(){return this.getObserversCount()>0?this.observers.some(e=>e.getCurrentResult().isStale):this.state.data===void 0||this.state.isInvalidated}isStaleByTime(e=0){return this.state.data===void 0?!0:e===`static`?!1:this.state.isInvalidated?!0:!pe(this.state.dataUpdatedAt,e)}onFocus(){this.observers.find(e=>e.shouldFetchOnWindowFocus())?.refetch({cancelRefetch:!1}),this.#a?.continue()}onOnline(){this.observers.find(e=>e.shouldFetchOnReconnect())?.refetch({cancelRefetch:!1}),this.#a?.continue()}addObserver(e){this.observers.includes(e)||(this.observers.push(e),this.clearGcTimeout(),this.#r.notify({type:`observerAdded`,query:this,observer:e}))}removeObserver(e){let t=this.observers.indexOf(e);t!==-1&&(this.observers.splice(t,1),this.observers.length||(this.#a&&(this.#c||this.state.fetchStatus===`paused`&&this.state.status===`pending`?this.#a.cancel({revert:!0}):this.#a.cancelRetry()),this.#l()),this.#r.notify({type:`observerRemoved`,query:this,observer:e}))}getObserversCount(){return this.observers.length}invalidate(){this.state.isInvalidated||this.#u({type:`invalidate`})}async fetch(e,t){if(this.state.fetchStatus!==`idle`&&this.#a?.status()!==`rejected`){if(this.state.data!==void 0&&t?.cancelRefetch)this.cancel({silent:!0});else if(this.#a&&this.#o)return this.#a.continueRetry(),this.#o}if(e&&this.setOptions(e),!this.options.queryFn){let e=this.observers.find(e=>e.options.queryFn);e&&this.setOptions(e.options)}let n=new AbortController,r=e=>{Object.defineProperties(e,{[pt]:{value:n.signal,enumerable:!0},signal:{enumerable:!0,get:()=>(this.#c=!0,n.signal)}})},i=()=>{let e=dt(this.options,t),n=(()=>{let e={client:this.#i,queryKey:this.queryKey,meta:this.meta};return r(e),e})();return this.#c=!1,this.options.persister?this.options.persister(e,n,this):e(n)},a=(()=>{let e={fetchOptions:t,options:this.options,queryKey:this.queryKey,client:this.#i,state:this.state,fetchFn:i};return r(e),e})();(this.#e===`infinite`?_t(this.options.pages):this.options.behavior)?.onFetch(a,this),this.#n=this.state,(this.state.fetchStatus===`idle`||this.state.fetchMeta!==a.fetchOptions?.meta)&&this.#u({type:`fetch`,meta:a.fetchOptions?.meta});let o=this.#a=dn({initialPromise:t?.initialPromise,fn:a.fetchFn,onCancel:e=>{e instanceof un&&e.revert&&this.setState({...this.#n,fetchStatus:`idle`}),n.abort()},onFail:(e,t)=>{this.#u({type:`failed`,failureCount:e,error:t})},onPause:()=>{this.#u({type:`pause`})},onContinue:()=>{this.#u({type:`continue`})},retry:a.options.retry,retryDelay:a.options.retryDelay,networkMode:a.options.networkMode,canRun:()=>!0}),s=(async()=>{try{let e=await o.promise;if(e===void 0)throw Error(`${this.queryHash} data is undefined`);return this.setData(e),this.#r.config.onSuccess?.(e,this),this.#r.config.onSettled?.(e,this.state.error,this),e}catch(e){if(e instanceof un){if(e.silent){if(this.#a!==o&&this.#o)return this.#o;throw e}if(e.revert){if(this.state.data===void 0)throw e;return this.state.data}}throw this.#u({type:`error`,error:e}),this.#r.config.onError?.(e,this),this.#r.config.onSettled?.(this.state.data,e,this),e}finally{this.#a===o&&(this.#a=void 0,this.#o=void 0),this.#l()}})();return this.#o=s,o.start(),s}#l(){this.#r.get(this.queryHash)===this&&this.scheduleGc()}#u(e){let t=t=>{switch(e.type){case`failed`:return{...t,fetchFailureCount:e.failureCount,fetchFailureReason:e.error};case`pause`:return{...t,fetchStatus:`paused`};case`continue`:return{...t,fetchStatus:`fetching`};case`fetch`:return{...t,...pn(t.data,this.options),fetchMeta:e.meta??null};case`success`:{let n={...t,...mn(e.data,e.dataUpdatedAt),dataUpdateCount:t.dataUpdateCount+1,...!e.manual&&{fetchStatus:`idle`,fetchFailureCount:0,fetchFailureReason:null}};return this.#n=e.manual?n:void 0,n}case`error`:{let n=e.error;return{...t,error:n,errorUpdateCount:t.errorUpdateCount+1,errorUpdatedAt:Date.now(),fetchFailureCount:t.fetchFailureCount+1,fetchFailureReason:n,fetchStatus:`idle`,status:`error`,isInvalidated:!0}}case`invalidate`:return{...t,isInvalidated:!0};case`setState`:return{...t,...e.state}}};this.state=t(this.state),T.batch(()=>{this.observers.slice().forEach(e=>{e.onQueryUpdate()}),this.#r.notify({query:this,type:`updated`,action:e})})}};function pn(e,t){return{fetchFailureCount:0,fetchFailureReason:null,fetchStatus:ln(t.networkMode)?`fetching`:`paused`,...e===void 0&&{error:null,status:`pending`}}}function mn(e,t){return{data:e,dataUpdatedAt:t??Date.now(),error:null,isInvalidated:!1,status:`success`}}function hn(e){let t=typeof e.initialData==`function`?e.initialData():e.initialData,n=t!==void 0,r=n?typeof e.initialDataUpdatedAt==`function`?e.initialDataUpdatedAt():e.initialDataUpdatedAt:0;return{data:t,dataUpdateCount:0,dataUpdatedAt:n?r??Date.now():0,error:null,errorUpdateCount:0,errorUpdatedAt:0,fetchFailureCount:0,fetchFailureReason:null,fetchMeta:null,isInvalidated:!1,status:n?`success`:`pending`,fetchStatus:`idle`}}var gn=class extends se{#e;#t=void 0;#n=void 0;#r=void 0;#i;#a;#o;#s;#c;#l;#u;#d;#f;#p=new Set;constructor(e,t){super(),this.options=t,this.#e=e,this.#a=null,this.bindMethods(),this.setOptions(t)}bindMethods(){this.refetch=this.refetch.bind(this)}onSubscribe(){this.listeners.size===1&&(this.#t.addObserver(this),_n(this.#t,this.options)?this.#m():this.updateResult(),this.#y())}onUnsubscribe(){this.hasListeners()||this.destroy()}shouldFetchOnReconnect(){return er(this.#t,this.options,this.options.refetchOnReconnect)}shouldFetchOnWindowFocus(){return er(this.#t,this.options,this.options.refetchOnWindowFocus)}destroy(){this.listeners=new Set,this.#b(),this.#x(),this.#t.removeObserver(this)}setOptions(e){let t=this.options,n=this.#t;if(this.options=this.#e.defaultQueryOptions(e),this.options.enabled!==void 0&&typeof this.options.enabled!=`boolean`&&typeof this.options.enabled!=`function`&&typeof w(this.options.enabled,this.#t)!=`boolean`)throw Error(`Expected enabled to be a boolean or a callback that returns a boolean`);this.#S(),this.#t.setOptions(this.options),t._defaulted&&!rt(this.options,t)&&this.#e.getQueryCache().notify({type:`observerOptionsUpdated`,query:this.#t,observer:this});let r=this.hasListeners();r&&tr(this.#t,n,this.options,t)&&this.#m(),this.updateResult(),r&&(this.#t!==n||w(this.options.enabled,this.#t)!==w(t.enabled,this.#t)||w(this.options.staleTime,this.#t)!==w(t.staleTime,this.#t))&&this.#g();let i=this.#_();r&&(this.#t!==n||w(this.options.enabled,this.#t)!==w(t.enabled,this.#t)||i!==this.#f)&&this.#v(i)}getOptimisticResult(e){let t=this.#e.getQueryCache().build(this.#e,e),n=this.createResult(t,e);return rt(this.getCurrentResult(),n)||(this.#r=n,this.#i=e),n}getCurrentResult(){return this.#r}trackResult(e,t){return new Proxy(e,{get:(e,n)=>(this.trackProp(n),t?.(n),Reflect.get(e,n))})}trackProp(e){this.#p.add(e)}getCurrentQuery(){return this.#t}refetch({...e}={}){return this.fetch({...e})}fetchOptimistic(e){let t=this.#e.defaultQueryOptions(e),n=this.#e.getQueryCache().build(this.#e,t),r=()=>{},i,a=new Promise(e=>{i=e,r=this.#e.getQueryCache().subscribe(i=>{i.type===`updated`&&i.query.queryHash===n.queryHash&&n.state.data!==void 0&&(r(),e(this.createResult(n,t)))})});return Promise.race([n.fetch(t).then(()=>{let e=this.createResult(n,t);return i?.(e),e}).finally(()=>{r()}),a])}fetch(e){return this.#m({...e,cancelRefetch:e.cancelRefetch??!0}).then(()=>(this.updateResult(),this.#r))}#m(e){this.#S();let t=this.#t.fetch(this.options,e);return e?.throwOnError||(t=t.catch(C)),t}#h(e){return!gt()&&w(this.options.enabled,this.#t)!==!1&&fe(e)}#g(){this.#b();let e=w(this.options.staleTime,this.#t);if(this.#r.isStale||!this.#h(e))return;let t=pe(this.#r.dataUpdatedAt,e)+1;this.#u=S.setTimeout(()=>{this.#r.isStale||this.updateResult()},t)}#_(){return w(this.options.refetchInterval,this.#t)??!1}#v(e){this.#x(),this.#f=e,this.#f!==0&&this.#h(this.#f)&&(this.#d=S.setInterval(()=>{(this.options.refetchIntervalInBackground||ce.isFocused())&&this.#m()},this.#f))}#y(){this.#g(),this.#v(this.#_())}#b(){this.#u!==void 0&&(S.clearTimeout(this.#u),this.#u=void 0)}#x(){this.#d!==void 0&&(S.clearInterval(this.#d),this.#d=void 0)}createResult(e,t){let n=this.#t,r=this.options,i=this.#r,a=this.#i,o=e===n?this.#n:e.state,{state:s}=e,c={...s},l=!1,u;if(t._optimisticResults){let i=this.hasListeners(),a=!i&&_n(e,t),o=i&&tr(e,n,t,r);(a||o)&&(c={...c,...pn(s.data,e.options)}),t._optimisticResults===`isRestoring`&&(c.fetchStatus=`idle`)}let{error:d,errorUpdatedAt:f,status:p}=c;u=c.data;let m=!1;if(t.placeholderData!==void 0&&u===void 0&&p===`pending`){let e,n=i?.isPlaceholderData&&t.placeholderData===a?.placeholderData;n?(e=i.data,m=!0):e=typeof t.placeholderData==`function`?t.placeholderData(this.#l?.state.data,this.#l):t.placeholderData,(n||e!==void 0)&&(p=`success`,u=st(t.select&&!m?this.#s:i?.data,e,t),l=!0)}if(t.select&&u!==void 0&&!m){if(u===this.#s&&t.select===this.#o)u=this.#c;else try{this.#o=t.select,this.#s=u,u=t.select(u),u=st(i?.data,u,t),this.#c=u,this.#a=null}catch(e){this.#a=e}}else u===void 0&&(this.#s=void 0,this.#a=null);this.#a&&(d=this.#a,u=this.#c,f=i?.error===d?i.errorUpdatedAt:Date.now(),p=`error`,l=!1);let h=c.fetchStatus===`fetching`,g=p===`pending`,_=p===`error`,v=g&&h,ee=u!==void 0;return{status:p,fetchStatus:c.fetchStatus,isPending:g,isSuccess:p===`success`,isError:_,isInitialLoading:v,isLoading:v,data:u,dataUpdatedAt:c.dataUpdatedAt,error:d,errorUpdatedAt:f,failureCount:c.fetchFailureCount,failureReason:c.fetchFailureReason,errorUpdateCount:c.errorUpdateCount,isFetched:e.isFetched(),isFetchedAfterMount:c.dataUpdateCount>o.dataUpdateCount||c.errorUpdateCount>o.errorUpdateCount,isFetching:h,isRefetching:h&&!g,isLoadingError:_&&!ee,isPaused:c.fetchStatus===`paused`,isPlaceholderData:l,isRefetchError:_&&ee,isStale:nr(e,t),refetch:this.refetch,isEnabled:w(t.enabled,e)!==!1}}updateResult(){let e=this.#r,t=this.createResult(this.#t,this.options);if(this.#i=this.options,this.#t.state.data!==void 0&&(this.#l=this.#t),rt(t,e))return;this.#r=t;let n=(()=>{if(!e)return!0;let{notifyOnChangeProps:t}=this.options,n=typeof t==`function`?t():t;if(n===`all`||!n&&!this.#p.size||this.options.throwOnError&&this.#r.error!==e.error)return!0;for(let t of n??this.#p)if(this.#r[t]!==e[t])return!0;return!1})();T.batch(()=>{n&&this.listeners.forEach(e=>{e(this.#r)}),this.#e.getQueryCache().notify({query:this.#t,type:`observerResultsUpdated`})})}#S(){let e=this.#e.getQueryCache().build(this.#e,this.options);if(e===this.#t)return;let t=this.#t;this.#t=e,this.#n=e.state,this.hasListeners()&&(t?.removeObserver(this),e.addObserver(this))}onQueryUpdate(){this.updateResult(),this.hasListeners()&&this.#y()}};function _n(e,t){return function(e,t){return w(t.enabled,e)!==!1&&e.state.data===void 0&&(e.state.status!==`error`||w(t.retryOnMount,e)!==!1)}(e,t)||e.state.data!==void 0&&er(e,t,t.refetchOnMount)}function er(e,t,n){if(w(t.enabled,e)!==!1&&w(t.staleTime,e)!==`static`){let r=w(n,e);return r===`always`||r!==!1&&nr(e,t)}return!1}function tr(e,t,n,r){return(e!==t||w(r.enabled,e)===!1)&&(!n.suspense||e.state.status!==`error`)&&nr(e,n)}function nr(e,t){return w(t.enabled,e)!==!1&&e.isStaleByTime(w(t.staleTime,e))}var rr=class extends gn{constructor(e,t){super(e,t)}bindMethods(){super.bindMethods(),this.fetchNextPage=this.fetchNextPage.bind(this),this.fetchPreviousPage=this.fetchPreviousPage.bind(this)}setOptions(e){e._type=`infinite`,super.setOptions(e)}getOptimisticResult(e){return e._type=`infinite`,super.getOptimisticResult(e)}fetchNextPage(e){return this.fetch({...e,meta:{fetchMore:{direction:`forward`}}})}fetchPreviousPage(e){return this.fetch({...e,meta:{fetchMore:{direction:`backward`}}})}createResult(e,t){let{state:n}=e,r=super.createResult(e,t),{isFetching:i,isRefetching:a,isError:o,isRefetchError:s}=r,c=n.fetchMeta?.fetchMore?.direction,l=o&&c===`forward`,u=i&&c===`forward`,d=o&&c===`backward`,f=i&&c===`backward`;return{...r,fetchNextPage:this.fetchNextPage,fetchPreviousPage:this.fetchPreviousPage,hasNextPage:nn(t,n.data),hasPreviousPage:rn(t,n.data),isFetchNextPageError:l,isFetchingNextPage:u,isFetchPreviousPageError:d,isFetchingPreviousPage:f,isRefetchError:s&&!l&&!d,isRefetching:a&&!u&&!f}}},ir=class extends on{#e;#t;#n;#r;constructor(e){super(),this.#e=e.client,this.mutationId=e.mutationId,this.#n=e.mutationCache,this.#t=[],this.state=e.state||ar(),this.setOptions(e.options),this.scheduleGc()}setOptions(e){this.options=e,this.updateGcTime(this.options.gcTime)}get meta(){return this.options.meta}addObserver(e){this.#t.includes(e)||(this.#t.push(e),this.clearGcTimeout(),this.#n.notify({type:`observerAdded`,mutation:this,observer:e}))}removeObserver(e){this.#t=this.#t.filter(t=>t!==e),this.#n.has(this)&&this.scheduleGc(),this.#n.notify({type:`observerRemoved`,mutation:this,observer:e})}optionalRemove(){this.#t.length||(this.state.status===`pending`?this.scheduleGc():this.#n.remove(this))}continue(){return this.#r?.continue()??(this.state.status===`pending`?this.execute(this.state.variables):Promise.resolve())}async execute(e){let t=()=>{this.#i({type:`continue`})},n={client:this.#e,meta:this.options.meta,mutationKey:this.options.mutationKey},r=this.#r=dn({fn:()=>this.options.mutationFn?this.options.mutationFn(e,n):Promise.reject(Error(`No mutationFn found`)),onFail:(e,t)=>{this.#i({type:`failed`,failureCount:e,error:t})},onPause:()=>{this.#i({type:`pause`})},onContinue:t,retry:this.options.retry??0,retryDelay:this.options.retryDelay,networkMode:this.options.networkMode,canRun:()=>this.#n.canRun(this)}),i=this.state.status===`pending`,a=!r.canStart();try{if(i)t();else{this.#i({type:`pending`,variables:e,isPaused:a}),this.#n.config.onMutate&&await this.#n.config.onMutate(e,this,n);let t=await this.options.onMutate?.(e,n);t!==this.state.context&&this.#i({type:`pending`,context:t,variables:e,isPaused:a})}this.state.isPaused&&r.canStart()&&t();let o=await r.start();return await this.#n.config.onSuccess?.(o,e,this.state.context,this,n),await this.options.onSuccess?.(o,e,this.state.context,n),await this.#n.config.onSettled?.(o,null,this.state.variables,this.state.context,this,n),await this.options.onSettled?.(o,null,e,this.state.context,n),this.#i({type:`success`,data:o}),o}catch(t){try{await this.#n.config.onError?.(t,e,this.state.context,this,n)}catch(e){Promise.reject(e)}try{await this.options.onError?.(t,e,this.state.context,n)}catch(e){Promise.reject(e)}try{await this.#n.config.onSettled?.(void 0,t,this.state.variables,this.state.context,this,n)}catch(e){Promise.reject(e)}try{await this.options.onSettled?.(void 0,t,e,this.state.context,n)}catch(e){Promise.reject(e)}throw this.#i({type:`error`,error:t}),t}finally{this.#r===r&&(this.#r=void 0),this.#n.runNext(this)}}#i(e){let t=t=>{switch(e.type){case`failed`:return{...t,failureCount:e.failureCount,failureReason:e.error};case`pause`:return{...t,isPaused:!0};case`continue`:return{...t,isPaused:!1};case`pending`:return{...t,context:e.context,data:void 0,failureCount:0,failureReason:null,error:null,isPaused:e.isPaused,status:`pending`,variables:e.variables,submittedAt:Date.now()};case`success`:return{...t,data:e.data,failureCount:0,failureReason:null,error:null,status:`success`,isPaused:!1};case`error`:return{...t,data:void 0,error:e.error,failureCount:t.failureCount+1,failureReason:e.error,isPaused:!1,status:`error`}}};this.state=t(this.state),T.batch(()=>{this.#t.forEach(t=>{t.onMutationUpdate(e)}),this.#n.notify({mutation:this,type:`updated`,action:e})})}};function ar(){return{context:void 0,data:void 0,error:null,failureCount:0,failureReason:null,isPaused:!1,status:`idle`,variables:void 0,submittedAt:0}}var or=class extends se{#e;#t;#n;constructor(e={}){super(),this.config=e,this.#e=new Set,this.#t=new Map,this.#n=0}build(e,t,n){let r=new ir({client:e,mutationCache:this,mutationId:++this.#n,options:e.defaultMutationOptions(t),state:n});return this.add(r),r}add(e){this.#e.add(e);let t=sr(e);if(typeof t==`string`){let n=this.#t.get(t);n?n.push(e):this.#t.set(t,[e])}this.notify({type:`added`,mutation:e})}remove(e){if(this.#e.delete(e)){e.destroy();let t=sr(e);if(typeof t==`string`){let n=this.#t.get(t);if(n){if(n.length>1){let t=n.indexOf(e);t!==-1&&n.splice(t,1)}else n[0]===e&&this.#t.delete(t)}}}this.notify({type:`removed`,mutation:e})}has(e){return this.#e.has(e)}canRun(e){let t=sr(e);if(typeof t==`string`){let n=this.#t.get(t)?.find(e=>e.state.status===`pending`);return!n||n===e}return!0}runNext(e){let t=sr(e);return typeof t==`string`?(this.#t.get(t)?.find(t=>t!==e&&t.state.isPaused))?.continue()??Promise.resolve():Promise.resolve()}clear(){T.batch(()=>{let e=this.getAll();this.#e.clear(),this.#t.clear(),e.forEach(e=>e.destroy()),e.forEach(e=>{this.notify({type:`removed`,mutation:e})})})}getAll(){return Array.from(this.#e)}find(e){let t={exact:!0,...e};return this.getAll().find(e=>he(t,e))}findAll(e={}){return this.getAll().filter(t=>he(e,t))}notify(e){T.batch(()=>{this.listeners.forEach(t=>{t(e)})})}resumePausedMutations(){let e=this.getAll().filter(e=>e.state.isPaused);return T.batch(()=>Promise.all(e.map(e=>e.continue().catch(C))))}};function sr(e){return e.options.scope?.id}var cr=class extends se{#e;constructor(e={}){super(),this.config=e,this.#e=new Map}build(e,t,n){let r=t.queryKey,i=t.queryHash??ge(r,t),a=this.get(i);return a||(a=new fn({client:e,queryKey:r,queryHash:i,options:e.defaultQueryOptions(t),state:n,defaultOptions:e.getQueryDefaults(r)}),this.add(a)),a}add(e){this.#e.has(e.queryHash)||(this.#e.set(e.queryHash,e),this.notify({type:`added`,query:e}))}remove(e){this.#e.get(e.queryHash)===e&&(e.destroy(),this.#e.delete(e.queryHash),this.notify({type:`removed`,query:e}))}clear(){T.batch(()=>{this.getAll().forEach(e=>{this.remove(e)})})}get(e){return this.#e.get(e)}getAll(){return[...this.#e.values()]}find(e){let t={exact:!0,...e};return this.getAll().find(e=>me(t,e))}findAll(e={}){let t=this.getAll();return Object.keys(e).length>0?t.filter(t=>me(e,t)):t}notify(e){T.batch(()=>{this.listeners.forEach(t=>{t(e)})})}onFocus(){T.batch(()=>{this.getAll().forEach(e=>{e.onFocus()})})}onOnline(){T.batch(()=>{this.getAll().forEach(e=>{e.onOnline()})})}},lr=class{#e;#t;#n;#r;#i;#a;#o;#s;constructor(e={}){this.#e=e.queryCache||new cr,this.#t=e.mutationCache||new or,this.#n=e.defaultOptions||{},this.#r=new Map,this.#i=new Map,this.#a=0}mount(){this.#a++,this.#a===1&&(this.#o=ce.subscribe(async e=>{e&&(await this.resumePausedMutations(),this.#e.onFocus())}),this.#s=sn.subscribe(async e=>{e&&(await this.resumePausedMutations(),this.#e.onOnline())}))}unmount(){this.#a--,this.#a===0&&(this.#o?.(),this.#o=void 0,this.#s?.(),this.#s=void 0)}isFetching(e){return this.#e.findAll({...e,fetchStatus:`fetching`}).length}isMutating(e){return this.#t.findAll({...e,status:`pending`}).length}getQueryData(e){let t=this.defaultQueryOptions({queryKey:e});return this.#e.get(t.queryHash)?.state.data}ensureQueryData(e){let t=this.defaultQueryOptions(e),n=this.#e.build(this,t),r=n.state.data;return r===void 0?this.fetchQuery(e):(e.revalidateIfStale&&n.isStaleByTime(w(t.staleTime,n))&&this.prefetchQuery(t),Promise.resolve(r))}getQueriesData(e){return this.#e.findAll(e).map(({queryKey:e,state:t})=>[e,t.data])}setQueryData(e,t,n){let r=this.defaultQueryOptions({queryKey:e}),i=de(t,this.#e.get(r.queryHash)?.state.data);if(i!==void 0)return this.#e.build(this,r).setData(i,{...n,manual:!0})}setQueriesData(e,t,n){return T.batch(()=>this.#e.findAll(e).map(({queryKey:e})=>[e,this.setQueryData(e,t,n)]))}getQueryState(e){let t=this.defaultQueryOptions({queryKey:e});return this.#e.get(t.queryHash)?.state}removeQueries(e){let t=this.#e;T.batch(()=>{t.findAll(e).forEach(e=>{t.remove(e)})})}resetQueries(e,t){let n=this.#e;return T.batch(()=>{let r=n.findAll(e),i=new Set(r);return r.forEach(e=>{e.reset()}),this.refetchQueries({type:`active`,predicate:e=>i.has(e)},t)})}cancelQueries(e,t={}){let n={revert:!0,...t},r=T.batch(()=>this.#e.findAll(e).map(e=>e.cancel(n)));return Promise.all(r).then(C).catch(C)}invalidateQueries(e,t={}){return T.batch(()=>(this.#e.findAll(e).forEach(e=>{e.invalidate()}),e?.refetchType===`none`?Promise.resolve():this.refetchQueries({...e,type:e?.refetchType??e?.type??`active`},t)))}refetchQueries(e,t={}){let n={...t,cancelRefetch:t.cancelRefetch??!0},r=T.batch(()=>this.#e.findAll(e).filter(e=>!e.isDisabled()&&!e.isStatic()).map(e=>{let t=e.fetch(void 0,n),r=e.state.fetchStatus===`paused`;return(!n.throwOnError||r)&&(t=t.catch(C)),r?Promise.resolve():t}));return Promise.all(r).then(C)}async query(e){let t=this.defaultQueryOptions(e);t.retry===void 0&&(t.retry=!1);let n=this.#e.build(this,t),r=n.isStaleByTime(w(t.staleTime,n))?await n.fetch(t):n.state.data,i=t.select;return i?i(r):r}fetchQuery(e){let t=this.defaultQueryOptions(e);t.retry===void 0&&(t.retry=!1);let n=this.#e.build(this,t);return n.isStaleByTime(w(t.staleTime,n))?n.fetch(t):Promise.resolve(n.state.data)}prefetchQuery(e){return this.fetchQuery(e).then(C).catch(C)}infiniteQuery(e){return e._type=`infinite`,this.query(e)}fetchInfiniteQuery(e){return e._type=`infinite`,this.fetchQuery(e)}prefetchInfiniteQuery(e){return this.fetchInfiniteQuery(e).then(C).catch(C)}ensureInfiniteQueryData(e){return e._type=`infinite`,this.ensureQueryData(e)}resumePausedMutations(){return sn.isOnline()?this.#t.resumePausedMutations():Promise.resolve()}getQueryCache(){return this.#e}getMutationCache(){return this.#t}getDefaultOptions(){return this.#n}setDefaultOptions(e){this.#n=e}setQueryDefaults(e,t){this.#r.set(_e(e),{queryKey:e,defaultOptions:t})}getQueryDefaults(e){let t=[...this.#r.values()],n={};return t.forEach(t=>{et(e,t.queryKey)&&Object.assign(n,t.defaultOptions)}),n}setMutationDefaults(e,t){this.#i.set(_e(e),{mutationKey:e,defaultOptions:t})}getMutationDefaults(e){let t=[...this.#i.values()],n={};return t.forEach(t=>{et(e,t.mutationKey)&&Object.assign(n,t.defaultOptions)}),n}defaultQueryOptions(e){if(e._defaulted)return e;let t={...this.#n.queries,...this.getQueryDefaults(e.queryKey),...e,_defaulted:!0};return t.queryHash||=ge(t.queryKey,t),t.refetchOnReconnect===void 0&&(t.refetchOnReconnect=t.networkMode!==`always`),t.throwOnError===void 0&&(t.throwOnError=!!t.suspense),!t.networkMode&&t.persister&&(t.networkMode=`offlineFirst`),t.queryFn===ut&&(t.enabled=!1),t}defaultMutationOptions(e){return e?._defaulted?e:{...this.#n.mutations,...e?.mutationKey&&this.getMutationDefaults(e.mutationKey),...e,_defaulted:!0}}clear(){this.#e.clear(),this.#t.clear()}},ur=(e,t,n)=>{let r=n?.state.status===`error`&&typeof e.throwOnError==`function`?ft(e.throwOnError,[n.state.error,n]):e.throwOnError;(e.suspense||r)&&(t.isReset()||(e.retryOnMount=!1))},dr=e=>{y.useEffect(()=>{e.clearReset()},[e])},fr=({result:e,errorResetBoundary:t,throwOnError:n,query:r,suspense:i})=>e.isError&&!t.isReset()&&!e.isFetching&&r&&(i&&e.data===void 0||ft(n,[e.error,r])),pr=e=>{if(e.suspense){let t=1e3,n=e=>e===`static`?e:Math.max(e??t,t),r=e.staleTime;e.staleTime=typeof r==`function`?(...e)=>n(r(...e)):n(r),typeof e.gcTime==`number`&&(e.gcTime=Math.max(e.gcTime,t))}},mr=(e,t)=>e?.suspense&&t.isPending,hr=(e,t,n)=>t.fetchOptimistic(e).catch(()=>{n.clearReset()});function gr(e,t,n){let r=te(),i=oe(),a=re(n),o=a.defaultQueryOptions(e),s=a.getQueryCache().get(o.queryHash),c=e.subscribed!==!1;o._optimisticResults=r?`isRestoring`:c?`optimistic`:void 0,pr(o),ur(o,i,s),dr(i);let[l]=y.useState(()=>new t(a,o)),u=l.getOptimisticResult(o);y.useEffect(()=>{l.setOptions(o)},[o,l]);let d=!r&&c;if(y.useSyncExternalStore(y.useCallback(e=>{let t=d?l.subscribe(T.batchCalls(e)):C;return l.updateResult(),t},[l,d]),()=>l.getCurrentResult(),()=>l.getCurrentResult()),mr(o,u))throw hr(o,l,i);if(fr({result:u,errorResetBoundary:i,throwOnError:o.throwOnError,query:s,suspense:o.suspense}))throw u.error;return o.notifyOnChangeProps?u:l.trackResult(u)}function _r(e,t){return gr(e,gn,t)}var ei=t();async function E(e,t,r=n.get()?.token){let i=await(await fetch(`/graphql`,{method:`POST`,headers:{"Content-Type":`application/json`,...r&&{Authorization:`Bearer ${r}`}},body:JSON.stringify({query:e.toString(),variables:t})}).catch(()=>{throw new p(`OFFLINE`)})).json().catch(()=>({}));if(i.errors?.[0]){let e=p.from(i.errors[0]),t=!!r&&r===n.get()?.token;throw e.code===`UNAUTHENTICATED`&&t&&l(`expired`),e}if(!i.data)throw new p(`UNAVAILABLE`);return i.data}function ti(e){let{pathname:t,search:n}=new URL(e,location.href);return location.origin+t+n}var ni=new lr({defaultOptions:{queries:{networkMode:`always`,retry:(e,t)=>e<2&&c(t,`OFFLINE`,`UNAVAILABLE`,`RATE_LIMITED`)}}}),D=()=>ni.invalidateQueries();async function ri(e,t){let n=await E(e,t);return await D(),n}function O(e,t,{enabled:n,keepPrevious:r}={}){return _r({queryKey:[e.toString(),t],queryFn:()=>E(e,t),enabled:n,placeholderData:r?ct:void 0})}function ii(e,t,n){return function(e,t){return gr(e,rr,t)}({queryKey:[e.toString(),t,`pages`],initialPageParam:null,queryFn:async({pageParam:r})=>n(await E(e,{...t,after:r}))??null,getNextPageParam:e=>e?.pageInfo.hasNextPage?e.pageInfo.endCursor:null,select:({pages:e})=>e.flatMap(e=>e?.nodes??[]),placeholderData:ct})}var ai=`countersign.language`,oi={},k=a(`en`);async function si(e){oi=e===`es`?(await m(async()=>{let{default:e}=await import(`./spanish-BQmH9d3_.js`);return{default:e}},[])).default:{},document.documentElement.lang=e,k.set(e)}function ci(e){return localStorage.setItem(ai,e),si(e)}function A(e,t={}){return(oi[e]??e).replace(/{(\w+)}/g,(e,n)=>t[n]?.toLocaleString(k.get())??e)}function li(e,t,n){return A(e===1?t:n,{count:e})}var ui=e=>(e.match(/\d+[xX]\d+|[A-Z]?[a-z]+|[A-Z]|\d+/g)??[]).join(`-`).toLowerCase();function di(e,t,n=[]){if(t==null)throw Error(`[lucide]: iconNode is required when icon name is used`);return{name:ui(e),size:24,node:t,...n.length>0?{aliases:n}:{}}}var fi=e=>{let t=``,n=!1;for(let r of e)r===`-`||r===`_`||r<=` `?n=t.length>0:(t.length===0?t+=r.toLowerCase():t+=n?r.toUpperCase():r,n=!1);return t},pi=e=>{let t=fi(e);return t.charAt(0).toUpperCase()+t.slice(1)},mi=(...e)=>{let t=new Set;for(let n of e)if(typeof n==`string`)for(let e of n.split(/\s+/))e&&t.add(e);return[...t].join(` `)},j={xmlns:`http://www.w3.org/2000/svg`,width:24,height:24,viewBox:`0 0 24 24`,fill:`none`,stroke:`currentColor`,"stroke-width":2,"stroke-linecap":`round`,"stroke-linejoin":`round`};function hi(e){return e!=null}function gi(e,t={}){let n=t.attributeNames??{},r=e=>n[e]??e,i=e.size??e.width??j.width,a=e.size??e.height??j.height,o=e.aliases?.filter(e=>typeof e==`string`&&e.trim()!==``).map(e=>`lucide-${e}`)??[],s=[...e.name?[`lucide-${e.name}`]:[],...o],c=t.className?.split(` `).filter(Boolean)??[],l=t.includeDefaultClasses===!1?mi(...c):mi(`lucide`,...s,...c),u=t.strokeWidth??j[`stroke-width`];if(t.absoluteStrokeWidth){let n=Number(u)*Number(e.size??e.width??j.width)/Number(t.size??t.width??j.width);Number.isFinite(n)&&(u=n)}return[`svg`,{...Object.entries(j).reduce((e,[t,n])=>(e[r(t)]=n,e),{}),...`color`in t&&t.color&&{[r(`stroke`)]:t.color},...`size`in t&&hi(t.size)&&{[r(`width`)]:t.size,[r(`height`)]:t.size},...`width`in t&&hi(t.width)&&{[r(`width`)]:t.width},...`height`in t&&hi(t.height)&&{[r(`height`)]:t.height},[r(`stroke-width`)]:u,...l&&{[r(`class`)]:l},[r(`viewBox`)]:`0 0 ${i} ${a}`,...t.hasA11yProp===!1?{[r(`aria-hidden`)]:`true`}:{},...`attributes`in t&&t.attributes},e.node.map(e=>{let[n,i,a]=e,o=t.nonScalingStroke?{[r(`vector-effect`)]:`non-scaling-stroke`,...i}:i;return a?[n,o,a]:[n,o]})]}function _i(e,t={}){return gi(e,{...t,attributeNames:{...t.attributeNames,class:`className`,"stroke-width":`strokeWidth`,"stroke-linecap":`strokeLinecap`,"stroke-linejoin":`strokeLinejoin`,"vector-effect":`vectorEffect`}})}var ea=e=>{if(typeof e!=`object`||!e)return!1;for(let t in e)if(Object.prototype.hasOwnProperty.call(e,t)&&(t.startsWith(`aria-`)||t===`role`||t===`title`)&&e[t]!=null)return!0;return!1},ta=y.createContext({}),na=()=>y.useContext(ta),ra=y.forwardRef(({color:e,size:t,width:n,height:r,strokeWidth:i,absoluteStrokeWidth:a,nonScalingStroke:o,className:s=``,children:c,iconNode:l=[],icon:u={node:l,aliases:[],size:24},...d},f)=>{let{size:p=24,strokeWidth:m=2,absoluteStrokeWidth:h=!1,nonScalingStroke:g=!1,color:_=`currentColor`,className:v=``}=na()??{},ee=ea(d),[b,te,x=[]]=_i(u,{color:e??_,width:n??t??p,height:r??t??p,strokeWidth:i??m,absoluteStrokeWidth:a??h,nonScalingStroke:o??g,className:mi(v,s),hasA11yProp:ee,attributes:d});return y.createElement(b,{ref:f,...te},[...x.map(([e,t])=>y.createElement(e,t)),...Array.isArray(c)?c:[c]])});function M(e,t=[],n=[]){let r=typeof e==`string`?di(e,t,n):e,i=y.forwardRef(({className:e,...t},n)=>y.createElement(ra,{ref:n,icon:r,className:e,...t}));return r.name&&(i.displayName=pi(r.name)),i}var ia={name:`archive`,size:24,node:[[`rect`,{width:`20`,height:`5`,x:`2`,y:`3`,rx:`1`,key:`1wp1u1`}],[`path`,{d:`M4 8v11a2 2 0 0 0 2 2h12a2 2 0 0 0 2-2V8`,key:`1s80jp`}],[`path`,{d:`M10 12h4`,key:`a56b0p`}]]};ia.node;var aa=M(ia),oa={name:`arrow-down`,size:24,node:[[`path`,{d:`M12 5v14`,key:`s699le`}],[`path`,{d:`m19 12-7 7-7-7`,key:`1idqje`}]]};oa.node;var sa=M(oa),ca={name:`arrow-left`,size:24,node:[[`path`,{d:`m12 19-7-7 7-7`,key:`1l729n`}],[`path`,{d:`M19 12H5`,key:`x3x0zl`}]]};ca.node;var la=M(ca),ua={name:`arrow-right`,size:24,node:[[`path`,{d:`M5 12h14`,key:`1ays0h`}],[`path`,{d:`m12 5 7 7-7 7`,key:`xquz4c`}]]};ua.node;var da=M(ua),fa={name:`badge-check`,size:24,node:[[`path`,{d:`M3.85 8.62a4 4 0 0 1 4.78-4.77 4 4 0 0 1 6.74 0 4 4 0 0 1 4.78 4.78 4 4 0 0 1 0 6.74 4 4 0 0 1-4.77 4.78 4 4 0 0 1-6.75 0 4 4 0 0 1-4.78-4.77 4 4 0 0 1 0-6.76`,key:`18242g`}],[`path`,{d:`m16 9-5.5 5.5L8 12`,key:`xofnsj`}]],aliases:[`verified`]};fa.node;var pa=M(fa),ma={name:`braces`,size:24,node:[[`path`,{d:`M8 3H7a2 2 0 0 0-2 2v5a2 2 0 0 1-2 2 2 2 0 0 1 2 2v5c0 1.1.9 2 2 2h1`,key:`ezmyqa`}],[`path`,{d:`M16 21h1a2 2 0 0 0 2-2v-5c0-1.1.9-2 2-2a2 2 0 0 1-2-2V5a2 2 0 0 0-2-2h-1`,key:`e1hn23`}]],aliases:[`curly-braces`]};ma.node;var ha=M(ma),ga={name:`building-complex`,size:24,node:[[`path`,{d:`M10 12h4`,key:`a56b0p`}],[`path`,{d:`M10 8h4`,key:`1sr2af`}],[`path`,{d:`M14 21v-3a2 2 0 0 0-4 0v3`,key:`1rgiei`}],[`path`,{d:`M6 10H4a2 2 0 0 0-2 2v7a2 2 0 0 0 2 2h16a2 2 0 0 0 2-2V9a2 2 0 0 0-2-2h-2`,key:`secmi2`}],[`path`,{d:`M6 21V5a2 2 0 0 1 2-2h8a2 2 0 0 1 2 2v16`,key:`16ra0t`}]],aliases:[`building-2`]};ga.node;var _a=M(ga),eo={name:`calendar-clock`,size:24,node:[[`path`,{d:`M16 2v3`,key:`otl347`}],[`path`,{d:`M17 15.5v1.7l1 .625`,key:`100ewj`}],[`path`,{d:`M21 8.936V5a2 2 0 0 0-2-2H5a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h3.935`,key:`bb81qd`}],[`path`,{d:`M3 9h9.873`,key:`7y8bi6`}],[`path`,{d:`M8 2v3`,key:`1ioesn`}],[`circle`,{cx:`17`,cy:`17`,r:`5`,key:`1op1d2`}]]};eo.node;var to=M(eo),no={name:`camera`,size:24,node:[[`path`,{d:`M13.997 4a2 2 0 0 1 1.76 1.05l.486.9A2 2 0 0 0 18.003 7H20a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2H4a2 2 0 0 1-2-2V9a2 2 0 0 1 2-2h1.997a2 2 0 0 0 1.759-1.048l.489-.904A2 2 0 0 1 10.004 4z`,key:`18u6gg`}],[`circle`,{cx:`12`,cy:`13`,r:`3`,key:`1vg3eu`}]]};no.node;var ro=M(no),io={name:`check-check`,size:24,node:[[`path`,{d:`M18 6 7 17l-5-5`,key:`116fxf`}],[`path`,{d:`m22 10-7.5 7.5L13 16`,key:`ke71qq`}]]};io.node;var ao=M(io),oo={name:`check`,size:24,node:[[`path`,{d:`M20 6 9 17l-5-5`,key:`1gmf2c`}]]};oo.node;var so=M(oo),co={name:`chevron-left`,size:24,node:[[`path`,{d:`m15 18-6-6 6-6`,key:`1wnfg3`}]]};co.node;var lo=M(co),uo={name:`circle-check`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`path`,{d:`m16 9-5.5 5.5L8 12`,key:`xofnsj`}]],aliases:[`check-circle-2`]};uo.node;var fo=M(uo),po={name:`circle-exclamation-point`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`line`,{x1:`12`,x2:`12`,y1:`8`,y2:`12`,key:`1pkeuh`}],[`line`,{x1:`12`,x2:`12.01`,y1:`16`,y2:`16`,key:`4dfq90`}]],aliases:[`alert-circle`,`circle-alert`]};po.node;var mo=M(po),ho={name:`download`,size:24,node:[[`path`,{d:`M12 15V3`,key:`m9g1x1`}],[`path`,{d:`M21 15v4a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2v-4`,key:`ih7n3h`}],[`path`,{d:`m7 10 5 5 5-5`,key:`brsn70`}]]};ho.node;var go=M(ho),_o={name:`eraser`,size:24,node:[[`path`,{d:`M21 21H8a2 2 0 0 1-1.42-.587l-3.994-3.999a2 2 0 0 1 0-2.828l10-10a2 2 0 0 1 2.829 0l5.999 6a2 2 0 0 1 0 2.828L12.834 21`,key:`g5wo59`}],[`path`,{d:`m5.082 11.09 8.828 8.828`,key:`1wx5vj`}]]};_o.node;var es=M(_o),ts={name:`external-link`,size:24,node:[[`path`,{d:`M15 3h6v6`,key:`1q9fwt`}],[`path`,{d:`M10 14 21 3`,key:`gplh6r`}],[`path`,{d:`M18 13v6a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V8a2 2 0 0 1 2-2h6`,key:`a6xqqp`}]]};ts.node;var ns=M(ts),rs={name:`file-badge`,size:24,node:[[`path`,{d:`M13 22h5a2 2 0 0 0 2-2V8a2.4 2.4 0 0 0-.706-1.706l-3.588-3.588A2.4 2.4 0 0 0 14 2H6a2 2 0 0 0-2 2v3.3`,key:`cvl1xm`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`m7.69 16.479 1.29 4.88a.5.5 0 0 1-.698.591l-1.843-.849a1 1 0 0 0-.879.001l-1.846.85a.5.5 0 0 1-.692-.593l1.29-4.88`,key:`1ff7gj`}],[`circle`,{cx:`6`,cy:`14`,r:`3`,key:`a1xfv6`}]],aliases:[`file-badge-2`]};rs.node;var is=M(rs),as={name:`file-check`,size:24,node:[[`path`,{d:`M6 22a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.704.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2z`,key:`1oefj6`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`m9 15 2 2 4-4`,key:`1grp1n`}]]};as.node;var os=M(as),ss={name:`file-image`,size:24,node:[[`path`,{d:`M6 22a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.704.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2z`,key:`1oefj6`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`circle`,{cx:`10`,cy:`12`,r:`2`,key:`737tya`}],[`path`,{d:`m20 17-1.296-1.296a2.41 2.41 0 0 0-3.408 0L9 22`,key:`wt3hpn`}]]};ss.node;var cs=M(ss),ls={name:`file-lock`,size:24,node:[[`path`,{d:`M4 9.8V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.706.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2h-3`,key:`1432pc`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`M9 17v-2a2 2 0 0 0-4 0v2`,key:`168m41`}],[`rect`,{width:`8`,height:`5`,x:`3`,y:`17`,rx:`1`,key:`o8vfew`}]],aliases:[`file-lock-2`]};ls.node;var us=M(ls),ds={name:`file-text`,size:24,node:[[`path`,{d:`M6 22a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.704.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2z`,key:`1oefj6`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`M10 9H8`,key:`b1mrlr`}],[`path`,{d:`M16 13H8`,key:`t4e002`}],[`path`,{d:`M16 17H8`,key:`z1uh3a`}]]};ds.node;var fs=M(ds),ps={name:`file-up`,size:24,node:[[`path`,{d:`M6 22a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2h8a2.4 2.4 0 0 1 1.704.706l3.588 3.588A2.4 2.4 0 0 1 20 8v12a2 2 0 0 1-2 2z`,key:`1oefj6`}],[`path`,{d:`M14 2v5a1 1 0 0 0 1 1h5`,key:`wfsgrz`}],[`path`,{d:`M12 12v6`,key:`3ahymv`}],[`path`,{d:`m15 15-3-3-3 3`,key:`15xj92`}]]};ps.node;var ms=M(ps),hs={name:`files`,size:24,node:[[`path`,{d:`M15 2h-4a2 2 0 0 0-2 2v11a2 2 0 0 0 2 2h8a2 2 0 0 0 2-2V8`,key:`14sh0y`}],[`path`,{d:`M16.706 2.706A2.4 2.4 0 0 0 15 2v5a1 1 0 0 0 1 1h5a2.4 2.4 0 0 0-.706-1.706z`,key:`1970lx`}],[`path`,{d:`M5 7a2 2 0 0 0-2 2v11a2 2 0 0 0 2 2h8a2 2 0 0 0 1.732-1`,key:`l4dndm`}]]};hs.node;var gs=M(hs),_s={name:`flag`,size:24,node:[[`path`,{d:`M4 22V4a1 1 0 0 1 .4-.8A6 6 0 0 1 8 2c3 0 5 2 7.333 2q2 0 3.067-.8A1 1 0 0 1 20 4v10a1 1 0 0 1-.4.8A6 6 0 0 1 16 16c-3 0-5-2-8-2a6 6 0 0 0-4 1.528`,key:`1jaruq`}]]};_s.node;var ec=M(_s),tc={name:`id-card`,size:24,node:[[`path`,{d:`M13 19a4 4 0 0 0-8 0`,key:`dyctgp`}],[`path`,{d:`M16 10h2`,key:`8sgtl7`}],[`path`,{d:`M16 14h2`,key:`epxaof`}],[`circle`,{cx:`9`,cy:`12`,r:`3`,key:`u3jwor`}],[`rect`,{x:`2`,y:`5`,width:`20`,height:`14`,rx:`2`,key:`qneu4z`}]]};tc.node;var nc=M(tc),rc={name:`inbox`,size:24,node:[[`polyline`,{points:`22 12 16 12 14 15 10 15 8 12 2 12`,key:`o97t9d`}],[`path`,{d:`M5.45 5.11 2 12v6a2 2 0 0 0 2 2h16a2 2 0 0 0 2-2v-6l-3.45-6.89A2 2 0 0 0 16.76 4H7.24a2 2 0 0 0-1.79 1.11`,key:`1gpv7n`}]]};rc.node;var ic=M(rc),ac={name:`info`,size:24,node:[[`circle`,{cx:`12`,cy:`12`,r:`10`,key:`1mglay`}],[`path`,{d:`M12 16v-4`,key:`1dtifu`}],[`path`,{d:`M12 8h.01`,key:`e9boi3`}]]};ac.node;var oc=M(ac),sc={name:`layout-dashboard`,size:24,node:[[`rect`,{width:`7`,height:`9`,x:`3`,y:`3`,rx:`1`,key:`10lvy0`}],[`rect`,{width:`7`,height:`5`,x:`14`,y:`3`,rx:`1`,key:`16une8`}],[`rect`,{width:`7`,height:`9`,x:`14`,y:`12`,rx:`1`,key:`1hutg5`}],[`rect`,{width:`7`,height:`5`,x:`3`,y:`16`,rx:`1`,key:`ldoo1y`}]]};sc.node;var cc=M(sc),lc={name:`loader-circle`,size:24,node:[[`path`,{d:`M21 12a9 9 0 1 1-6.219-8.56`,key:`13zald`}]],aliases:[`loader-2`]};lc.node;var uc=M(lc),dc={name:`log-out`,size:24,node:[[`path`,{d:`m16 17 5-5-5-5`,key:`1bji2h`}],[`path`,{d:`M21 12H9`,key:`dn1m92`}],[`path`,{d:`M9 21H5a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2h4`,key:`1uf3rs`}]]};dc.node;var fc=M(dc),pc={name:`paperclip`,size:24,node:[[`path`,{d:`m16 6-8.414 8.586a2 2 0 0 0 2.829 2.829l8.414-8.586a4 4 0 1 0-5.657-5.657l-8.379 8.551a6 6 0 1 0 8.485 8.485l8.379-8.551`,key:`1miecu`}]]};pc.node;var mc=M(pc),hc={name:`pen-line`,size:24,node:[[`path`,{d:`M13 21h8`,key:`1jsn5i`}],[`path`,{d:`M21.174 6.812a1 1 0 0 0-3.986-3.987L3.842 16.174a2 2 0 0 0-.5.83l-1.321 4.352a.5.5 0 0 0 .623.622l4.353-1.32a2 2 0 0 0 .83-.497z`,key:`1a8usu`}]],aliases:[`edit-3`]};hc.node;var gc=M(hc),_c={name:`plus`,size:24,node:[[`path`,{d:`M5 12h14`,key:`1ays0h`}],[`path`,{d:`M12 5v14`,key:`s699le`}]]};_c.node;var el=M(_c),tl={name:`receipt-text`,size:24,node:[[`path`,{d:`M13 16H8`,key:`wsln4y`}],[`path`,{d:`M14 8H8`,key:`1l3xfs`}],[`path`,{d:`M16 12H8`,key:`1fr5h0`}],[`path`,{d:`M4 3a1 1 0 0 1 1-1 1.3 1.3 0 0 1 .7.2l.933.6a1.3 1.3 0 0 0 1.4 0l.934-.6a1.3 1.3 0 0 1 1.4 0l.933.6a1.3 1.3 0 0 0 1.4 0l.933-.6a1.3 1.3 0 0 1 1.4 0l.934.6a1.3 1.3 0 0 0 1.4 0l.933-.6A1.3 1.3 0 0 1 19 2a1 1 0 0 1 1 1v18a1 1 0 0 1-1 1 1.3 1.3 0 0 1-.7-.2l-.933-.6a1.3 1.3 0 0 0-1.4 0l-.934.6a1.3 1.3 0 0 1-1.4 0l-.933-.6a1.3 1.3 0 0 0-1.4 0l-.933.6a1.3 1.3 0 0 1-1.4 0l-.934-.6a1.3 1.3 0 0 0-1.4 0l-.933.6a1.3 1.3 0 0 1-.7.2 1 1 0 0 1-1-1z`,key:`ycz6yz`}]]};tl.node;var nl=M(tl),rl={name:`search-x`,size:24,node:[[`path`,{d:`m13.5 8.5-5 5`,key:`1cs55j`}],[`path`,{d:`m8.5 8.5 5 5`,key:`a8mexj`}],[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}],[`path`,{d:`m21 21-4.3-4.3`,key:`1qie3q`}]]};rl.node;var il=M(rl),al={name:`search`,size:24,node:[[`path`,{d:`m21 21-4.34-4.34`,key:`14j7rj`}],[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}]]};al.node;var ol=M(al),sl={name:`settings`,size:24,node:[[`path`,{d:`M9.671 4.136a2.34 2.34 0 0 1 4.659 0 2.34 2.34 0 0 0 3.319 1.915 2.34 2.34 0 0 1 2.33 4.033 2.34 2.34 0 0 0 0 3.831 2.34 2.34 0 0 1-2.33 4.033 2.34 2.34 0 0 0-3.319 1.915 2.34 2.34 0 0 1-4.659 0 2.34 2.34 0 0 0-3.32-1.915 2.34 2.34 0 0 1-2.33-4.033 2.34 2.34 0 0 0 0-3.831A2.34 2.34 0 0 1 6.35 6.051a2.34 2.34 0 0 0 3.319-1.915`,key:`1i5ecw`}],[`circle`,{cx:`12`,cy:`12`,r:`3`,key:`1v7zrd`}]]};sl.node;var cl=M(sl),ll={name:`shield-off`,size:24,node:[[`path`,{d:`m2 2 20 20`,key:`1ooewy`}],[`path`,{d:`M5 5a1 1 0 0 0-1 1v7c0 5 3.5 7.5 7.67 8.94a1 1 0 0 0 .67.01c2.35-.82 4.48-1.97 5.9-3.71`,key:`1jlk70`}],[`path`,{d:`M9.309 3.652A12.3 12.3 0 0 0 11.24 2.28a1.17 1.17 0 0 1 1.52 0C14.51 3.81 17 5 19 5a1 1 0 0 1 1 1v7a10 10 0 0 1-.08 1.264`,key:`1nm52a`}]]};ll.node;var ul=M(ll),dl={name:`shield`,size:24,node:[[`path`,{d:`M20 13c0 5-3.5 7.5-7.66 8.95a1 1 0 0 1-.67-.01C7.5 20.5 4 18 4 13V6a1 1 0 0 1 1-1c2 0 4.5-1.2 6.24-2.72a1.17 1.17 0 0 1 1.52 0C14.51 3.81 17 5 19 5a1 1 0 0 1 1 1z`,key:`oel41y`}]]};dl.node;var fl=M(dl),pl={name:`trash`,size:24,node:[[`path`,{d:`M10 11v6`,key:`nco0om`}],[`path`,{d:`M14 11v6`,key:`outv1u`}],[`path`,{d:`M19 6v14a2 2 0 0 1-2 2H7a2 2 0 0 1-2-2V6`,key:`miytrc`}],[`path`,{d:`M3 6h18`,key:`d0wm0j`}],[`path`,{d:`M8 6V4a2 2 0 0 1 2-2h4a2 2 0 0 1 2 2v2`,key:`e791ji`}]],aliases:[`trash-2`]};pl.node;var ml=M(pl),hl={name:`triangle-exclamation-point`,size:24,node:[[`path`,{d:`m21.73 18-8-14a2 2 0 0 0-3.48 0l-8 14A2 2 0 0 0 4 21h16a2 2 0 0 0 1.73-3`,key:`wmoenq`}],[`path`,{d:`M12 9v4`,key:`juzpu7`}],[`path`,{d:`M12 17h.01`,key:`p32p05`}]],aliases:[`alert-triangle`,`triangle-alert`]};hl.node;var gl=M(hl),_l={name:`user`,size:24,node:[[`path`,{d:`M19 21v-2a4 4 0 0 0-4-4H9a4 4 0 0 0-4 4v2`,key:`975kel`}],[`circle`,{cx:`12`,cy:`7`,r:`4`,key:`17ys0d`}]]};_l.node;var eu=M(_l),tu={name:`users`,size:24,node:[[`path`,{d:`M16 21v-2a4 4 0 0 0-4-4H6a4 4 0 0 0-4 4v2`,key:`1yyitq`}],[`path`,{d:`M16 3.128a4 4 0 0 1 0 7.744`,key:`16gr8j`}],[`path`,{d:`M22 21v-2a4 4 0 0 0-3-3.87`,key:`kshegd`}],[`circle`,{cx:`9`,cy:`7`,r:`4`,key:`nufk8`}]]};tu.node;var nu=M(tu),ru={name:`wifi-off`,size:24,node:[[`path`,{d:`M12 20h.01`,key:`zekei9`}],[`path`,{d:`M8.5 16.429a5 5 0 0 1 7 0`,key:`1bycff`}],[`path`,{d:`M5 12.859a10 10 0 0 1 5.17-2.69`,key:`1dl1wf`}],[`path`,{d:`M19 12.859a10 10 0 0 0-2.007-1.523`,key:`4k23kn`}],[`path`,{d:`M2 8.82a15 15 0 0 1 4.177-2.643`,key:`1grhjp`}],[`path`,{d:`M22 8.82a15 15 0 0 0-11.288-3.764`,key:`z3jwby`}],[`path`,{d:`m2 2 20 20`,key:`1ooewy`}]]};ru.node;var iu=M(ru),au={name:`x`,size:24,node:[[`path`,{d:`M18 6 6 18`,key:`1bl5f8`}],[`path`,{d:`m6 6 12 12`,key:`d8bk6v`}]]};au.node;var ou=M(au),su={name:`zoom-in`,size:24,node:[[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}],[`line`,{x1:`21`,x2:`16.65`,y1:`21`,y2:`16.65`,key:`13gj7c`}],[`line`,{x1:`11`,x2:`11`,y1:`8`,y2:`14`,key:`1vmskp`}],[`line`,{x1:`8`,x2:`14`,y1:`11`,y2:`11`,key:`durymu`}]]};su.node;var cu=M(su),lu={name:`zoom-out`,size:24,node:[[`circle`,{cx:`11`,cy:`11`,r:`8`,key:`4ej97u`}],[`line`,{x1:`21`,x2:`16.65`,y1:`21`,y2:`16.65`,key:`13gj7c`}],[`line`,{x1:`8`,x2:`14`,y1:`11`,y2:`11`,key:`durymu`}]]};lu.node;var uu=M(lu),du=v((e=>{var t=r(),n=typeof Object.is==`function`?Object.is:function(e,t){return e===t&&(e!==0||1/e==1/t)||e!==e&&t!==t},i=t.useState,a=t.useEffect,o=t.useLayoutEffect,s=t.useDebugValue;function c(e){var t=e.getSnapshot;e=e.value;try{var r=t();return!n(e,r)}catch{return!0}}var l=typeof window>`u`||window.document===void 0||window.document.createElement===void 0?function(e,t){return t()}:function(e,t){var n=t(),r=i({inst:{value:n,getSnapshot:t}}),l=r[0].inst,u=r[1];return o(function(){l.value=n,l.getSnapshot=t,c(l)&&u({inst:l})},[e,n,t]),a(function(){return c(l)&&u({inst:l}),e(function(){c(l)&&u({inst:l})})},[e]),s(n),n};e.useSyncExternalStore=t.useSyncExternalStore===void 0?l:t.useSyncExternalStore})),fu=v(((e,t)=>{t.exports=du()}))(),pu=y.useInsertionEffect,mu=typeof window<`u`&&window.document!==void 0&&window.document.createElement!==void 0?y.useLayoutEffect:y.useEffect,hu=pu||mu,gu=e=>{let t=y.useRef([e,(...e)=>t[0](...e)]).current;return hu(()=>{t[0]=e}),t[1]},_u=[`popstate`,`pushState`,`replaceState`,`hashchange`],ed=[],td=()=>ed.forEach(e=>e()),nd=e=>(ed.push(e)===1&&_u.forEach(e=>addEventListener(e,td)),()=>{(ed=ed.filter(t=>t!==e)).length||_u.forEach(e=>removeEventListener(e,td))}),rd=(e,t)=>(0,fu.useSyncExternalStore)(nd,e,t),id=()=>location.search,ad=({ssrSearch:e}={})=>rd(id,e==null?id:()=>e),od=()=>location.pathname,sd=({ssrPath:e}={})=>rd(od,e==null?od:()=>e),cd=(e,{replace:t=!1,state:n=null}={})=>history[t?`replaceState`:`pushState`](n,``,e),ld=e=>[sd(e),cd],ud=Symbol.for(`wouter_v3`);if(typeof history<`u`&&window[ud]===void 0){for(let e of[`pushState`,`replaceState`]){let t=history[e];history[e]=function(){let n=t.apply(this,arguments),r=new Event(e);return r.arguments=arguments,dispatchEvent(r),n}}Object.defineProperty(window,ud,{value:!0})}var dd=(e=``)=>e===`/`?``:e,fd=(e,t)=>e[0]===`~`?e.slice(1):dd(t)+e,pd=(e,t)=>(e=md(dd(e)),t=md(t),!e||(t.toLowerCase()+`/`).startsWith(e.toLowerCase()+`/`)?t.slice(e.length)||`/`:`~`+t),md=e=>{try{return e.includes(`%`)?decodeURI(e):e}catch{return e}},hd=e=>md(e[0]===`?`?e.slice(1):e),gd={hook:ld,searchHook:ad,parser:function(e,t){if(e instanceof RegExp)return{keys:!1,pattern:e};var n,r,i,a,o=[],s=``,c=e.split(`/`);for(c[0]||c.shift();i=c.shift();)(n=i[0])===`*`?(o.push(n),s+=i[1]===`?`?`(?:/(.*))?`:`/(.*)`):n===`:`?(r=i.indexOf(`?`,1),a=i.indexOf(`.`,1),o.push(i.substring(1,~r?r:~a?a:i.length)),s+=~r&&!~a?`(?:/([^/]+?))?`:`/([^/]+?)`,~a&&(s+=(~r?`?`:``)+`\\`+i.substring(a))):s+=`/`+i;return{keys:o,pattern:RegExp(`^`+s+(t?`(?=$|/)`:`/?$`),`i`)}},base:``,ssrPath:void 0,ssrSearch:void 0,ssrContext:void 0,hrefs:e=>e,aroundNav:(e,t,n)=>e(t,n)},_d=(0,y.createContext)(gd),N=()=>(0,y.useContext)(_d),ef={},tf=(0,y.createContext)(ef),nf=()=>(0,y.useContext)(tf),rf=(e,t=e.base)=>pd(t,e.hook(e)[0]),af=e=>{let[t,n]=e.hook(e);return[pd(e.base,t),gu((t,r)=>e.aroundNav(n,fd(t,e.base),r))]},of=()=>af(N()),sf=()=>{let e=N();return hd(e.searchHook(e))},cf=(e,t,n,r)=>{let{pattern:i,keys:a}=t instanceof RegExp?{pattern:t}:e(t||`*`,r),o=i.exec(n);if(!o)return[!1,null];let s={};for(let e=1;e<o.length;e++)s[e-1]=o[e];if(a)for(let e=0;e<a.length;e++)s[a[e]]=o[e+1];else Object.assign(s,o.groups);return r?[!0,s,o[0]]:[!0,s]},lf=({children:e,...t})=>{let n=N(),r=t.hook?gd:n,i=r;if(t.ssrPath){let[e,n=t.ssrSearch??``]=t.ssrPath.split(`?`);e&&(t.ssrSearch=n,t.ssrPath=e)}t.hrefs=t.hrefs??t.hook?.hrefs,t.searchHook=t.searchHook??t.hook?.searchHook;let a=(0,y.useRef)(r),o=a.current,s=o;for(let e in r){let n=e===`base`?r[e]+(t[e]??``):t[e]??r[e];n!==s[e]&&(o===s&&(a.current=s={...s}),s[e]=n),(n!==r[e]||n!==i[e])&&(i=s)}return(0,y.createElement)(_d.Provider,{value:i},e)},uf=({children:e,component:t},n)=>t?(0,y.createElement)(t,{params:n}):typeof e==`function`?e(n):e,df=e=>{let t=(0,y.useRef)(ef),n=t.current,r=Object.keys(e);return t.current=r.length!==Object.keys(n).length||r.some(t=>e[t]!==n[t])?e:n};function ff(){let[e,t]=of(),n=sf(),r=(0,y.useMemo)(()=>new URLSearchParams(n),[n]),i=r;return[r,gu((n,r)=>{i=new URLSearchParams(typeof n==`function`?n(i):n);let a=i.toString();t(e+(a?`?`+a:``),r)})]}var P=({path:e,nest:t,match:n,...r})=>{let i=N(),a=rf(i),[o,s,c]=n??cf(i.parser,e,a,t),l=df({...nf(),...s});if(!o)return null;let u=uf(r,l);return(0,y.createElement)(tf.Provider,{value:l},c?(0,y.createElement)(lf,{base:c},u):u)},F=(0,y.forwardRef)((e,t)=>{let n=N(),[r,i]=af(n),{to:a=``,href:o=a,onClick:s,asChild:c,children:l,className:u,replace:d,state:f,transition:p,...m}=e;return m.onClick=gu(t=>{t.ctrlKey||t.metaKey||t.altKey||t.shiftKey||t.button!==0||(s?.(t),t.defaultPrevented||(t.preventDefault(),i(o,e)))}),m.href=n.hrefs(o[0]===`~`?o.slice(1):n.base+o,n),u!==void 0&&(m.className=u?.call?u(r===o):u),t&&(m.ref=t),c&&(0,y.isValidElement)(l)?(0,y.cloneElement)(l,m):(0,y.createElement)(`a`,m,l)}),pf=(e,t=[])=>{if(Array.isArray(e))for(let n of e)pf(n&&n.type===y.Fragment?n.props.children:n,t);else t.push(e);return t},mf=({children:e,location:t})=>{let n=N(),r=rf(n);for(let i of pf(e)){let e=0;if((0,y.isValidElement)(i)&&(e=cf(n.parser,i.props.path,t||r,i.props.nest))[0])return(0,y.cloneElement)(i,{match:e})}return null},hf=e=>{let{to:t,href:n=t}=e,r=N(),[,i]=af(r),a=gu(()=>i(t||n,e)),{ssrContext:o}=r;return mu(()=>{a()},[]),o&&(o.redirectTo=t),null},I=class extends String{__apiType;value;__meta__;constructor(e,t){super(e),this.value=e,this.__meta__=t}toString(){return this.value}};new I(`
    fragment Person on User {
  id
  name
  email
  externalId
  locale
  isActive
  role {
    key
    name
  }
  memberships {
    relation
    unit {
      id
      name
    }
  }
}
    `,{fragmentName:`Person`}),new I(`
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
    `,{fragmentName:`ListedUnit`}),new I(`
    fragment Level on Permission {
  level
  resource {
    key
  }
}
    `,{fragmentName:`Level`}),new I(`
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
    share
    endsOn
  }
  problems {
    line
    column
    message
  }
}
    `,{fragmentName:`RosterResult`}),new I(`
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
    `,{fragmentName:`ListedToken`}),new I(`
    fragment ListedWebhook on Webhook {
  id
  url
  eventTypes
  isEnabled
  createdBy {
    name
  }
}
    `,{fragmentName:`ListedWebhook`}),new I(`
    fragment Page on PageInfo {
  hasNextPage
  endCursor
}
    `,{fragmentName:`Page`}),new I(`
    fragment ThumbnailFile on File {
  id
  contentType
  thumbnail {
    url
  }
}
    `,{fragmentName:`ThumbnailFile`}),new I(`
    fragment Progress on SigningProgress {
  versionId
  status
  required
  signed
  declined
  pending
  percent
}
    `,{fragmentName:`Progress`}),new I(`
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
    `,{fragmentName:`Request`}),new I(`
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
    `,{fragmentName:`SignerNames`}),new I(`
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
}`,{fragmentName:`SigningCard`}),new I(`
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
}`,{fragmentName:`ListedVersion`}),new I(`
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
}`,{fragmentName:`ListedDocument`}),new I(`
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
}`,{fragmentName:`StoredFile`}),new I(`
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
}`,{fragmentName:`Version`}),new I(`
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
}`,{fragmentName:`FullDocument`}),new I(`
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
}`,{fragmentName:`Attachment`}),new I(`
    fragment Limits on FileLimits {
  maxBytes
  contentTypes
}
    `,{fragmentName:`Limits`}),new I(`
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
}`,{fragmentName:`TypeRules`}),new I(`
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
    `,{fragmentName:`Grant`}),new I(`
    fragment Explanation on AccessExplanation {
  allowed
  rule
  reason
}
    `,{fragmentName:`Explanation`}),new I(`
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
    `,{fragmentName:`SignatureOrigin`}),new I(`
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
}`,{fragmentName:`OwnSignature`}),new I(`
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
    `,{fragmentName:`SignerChange`}),new I(`
    fragment NamedField on Field {
  name
  label
  type
  party
}
    `,{fragmentName:`NamedField`}),new I(`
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
}`,{fragmentName:`FullField`}),new I(`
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
}`,{fragmentName:`VersionToSign`}),new I(`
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
}`,{fragmentName:`SigningVersion`}),new I(`
    fragment ListedSignature on Signature {
  ...SignatureOrigin
  signerName
  method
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
}`,{fragmentName:`ListedSignature`});var gf=new I(`
    query People($search: String, $role: String, $after: String) {
  users(search: $search, role: $role, after: $after) {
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
  role {
    key
    name
  }
  memberships {
    relation
    unit {
      id
      name
    }
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),_f=new I(`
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
  role {
    key
    name
  }
  memberships {
    relation
    unit {
      id
      name
    }
  }
}`),ep=new I(`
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
}`),tp=new I(`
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
  role {
    key
    name
  }
  memberships {
    relation
    unit {
      id
      name
    }
  }
}
fragment Page on PageInfo {
  hasNextPage
  endCursor
}`),np=new I(`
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
}`),rp=new I(`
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
}`),ip=new I(`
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
}`),ap=new I(`
    mutation CreateUser($input: CreateUserInput!) {
  createUser(input: $input) {
    warnings
  }
}
    `),op=new I(`
    mutation UpdateUser($input: UpdateUserInput!) {
  updateUser(input: $input) {
    warnings
  }
}
    `),sp=new I(`
    mutation CreateUnit($input: CreateUnitInput!) {
  createUnit(input: $input) {
    unit {
      id
    }
  }
}
    `),cp=new I(`
    mutation UpdateUnit($input: UpdateUnitInput!) {
  updateUnit(input: $input) {
    unit {
      id
    }
  }
}
    `),lp=new I(`
    mutation SetMembership($unitId: ID!, $userId: ID!, $relation: UnitRelation) {
  setUnitMembership(unitId: $unitId, userId: $userId, relation: $relation) {
    unit {
      id
    }
  }
}
    `),up=new I(`
    mutation SetPermissions($userId: ID!, $permissions: [PermissionInput!]!) {
  setPermissions(userId: $userId, permissions: $permissions) {
    user {
      id
    }
  }
}
    `),dp=new I(`
    mutation SetRole($input: SetRoleInput!) {
  setRole(input: $input) {
    role {
      key
    }
  }
}
    `),fp=new I(`
    mutation SetResource($key: String!, $label: String!) {
  setResource(key: $key, label: $label) {
    resource {
      key
    }
  }
}
    `),pp=new I(`
    mutation ApplyRoleDefaults($overwrite: Boolean!) {
  applyRoleDefaults(input: {overwrite: $overwrite}) {
    changed
  }
}
    `),mp=new I(`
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
    share
    endsOn
  }
  problems {
    line
    column
    message
  }
}`),hp=new I(`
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
}`),gp=new I(`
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
}`),_p=new I(`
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
}`),em=new I(`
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
}`),tm=new I(`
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
}`),nm=new I(`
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
}`),rm=new I(`
    mutation CreateToken($input: CreateAccessTokenInput!) {
  createAccessToken(input: $input) {
    secret
  }
}
    `),im=new I(`
    mutation UpdateOrganization($input: UpdateOrganizationInput!) {
  updateOrganization(input: $input) {
    organization {
      id
    }
  }
}
    `),am=new I(`
    mutation UpdateRules($input: UpdateDocumentTypeRulesInput!) {
  updateDocumentTypeRules(input: $input) {
    organization {
      id
    }
  }
}
    `),om=new I(`
    mutation RunLifecycle {
  runLifecycle {
    remindersSent
    expired
    deleted
    deletionsFailed
  }
}
    `),sm=new I(`
    mutation CreateWebhook($url: String!, $eventTypes: [String!]!) {
  createWebhook(url: $url, eventTypes: $eventTypes) {
    secret
  }
}
    `),cm=new I(`
    mutation DeleteWebhook($id: ID!) {
  deleteWebhook(id: $id) {
    deletedId
  }
}
    `),lm=new I(`
    mutation RetryDelivery($id: ID!) {
  retryDelivery(id: $id) {
    delivery {
      id
    }
  }
}
    `),um=new I(`
    query EventCursor {
  eventCursor
}
    `),dm=new I(`
    subscription Changes($after: String!) {
  events(after: $after) {
    cursor
  }
}
    `),fm=new I(`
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
}`),pm=new I(`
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
}`),mm=new I(`
    query EventTypes {
  eventTypes
}
    `),hm=new I(`
    query Totals {
  dashboard {
    documents
    pendingSigning
    pastDeadline
    expiringIn30Days
    expired
  }
}
    `),gm=new I(`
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
}`),_m=new I(`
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
    `),eh=new I(`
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
}`),th=new I(`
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
}`),nh=new I(`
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
}`),rh=new I(`
    mutation CreateDocument($input: CreateDocumentInput!) {
  createDocument(input: $input) {
    document {
      id
    }
  }
}
    `),ih=new I(`
    mutation UpdateDocument($input: UpdateDocumentInput!) {
  updateDocument(input: $input) {
    document {
      id
    }
  }
}
    `),ah=new I(`
    mutation DeleteDocument($id: ID!) {
  deleteDocument(id: $id) {
    deletedId
  }
}
    `),oh=new I(`
    mutation TransferDocument($id: ID!, $userId: ID!) {
  transferDocument(id: $id, userId: $userId) {
    document {
      viewerCan
    }
  }
}
    `),sh=new I(`
    mutation SetRegistered($documentId: ID!, $registered: Boolean!) {
  setRegistered(documentId: $documentId, registered: $registered) {
    document {
      id
    }
  }
}
    `),ch=new I(`
    mutation SetLegalHold($documentId: ID!, $held: Boolean!, $reason: String!) {
  setLegalHold(documentId: $documentId, held: $held, reason: $reason) {
    document {
      id
    }
  }
}
    `),lh=new I(`
    mutation CreateVersion($input: CreateVersionInput!) {
  createVersion(input: $input) {
    version {
      id
    }
  }
}
    `),uh=new I(`
    mutation UpdateDraft($input: UpdateDraftInput!) {
  updateDraft(input: $input) {
    version {
      id
    }
  }
}
    `),dh=new I(`
    mutation DiscardDraft($versionId: ID!) {
  discardDraft(versionId: $versionId) {
    deletedId
  }
}
    `),fh=new I(`
    mutation IssueVersion($versionId: ID!, $repeat: Boolean!) {
  issueVersion(versionId: $versionId, repeatSigningRequest: $repeat) {
    version {
      id
    }
  }
}
    `),ph=new I(`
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
}`),mh=new I(`
    mutation AddAttachment($input: AddAttachmentInput!) {
  addAttachment(input: $input) {
    attachment {
      id
    }
  }
}
    `),hh=new I(`
    mutation UpdateAttachment($input: UpdateAttachmentInput!) {
  updateAttachment(input: $input) {
    attachment {
      id
    }
  }
}
    `),gh=new I(`
    mutation DeleteAttachment($id: ID!) {
  deleteAttachment(id: $id) {
    attachment {
      id
    }
  }
}
    `),_h=new I(`
    mutation RestoreAttachment($id: ID!) {
  restoreAttachment(id: $id) {
    attachment {
      id
    }
  }
}
    `),eg=new I(`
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
}`),tg=new I(`
    query SignedCopy($id: ID!) {
  version(id: $id) {
    signedCopy {
      url
    }
  }
}
    `),ng=new I(`
    query SignatureSignedCopy($id: ID!) {
  node(id: $id) {
    ... on Signature {
      signedCopy {
        url
      }
    }
  }
}
    `),rg=new I(`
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
}`),ig=new I(`
    query FileLink($id: ID!) {
  node(id: $id) {
    ... on File {
      download {
        url
      }
    }
  }
}
    `),ag=new I(`
    query FileThumbnail($id: ID!) {
  node(id: $id) {
    ... on File {
      thumbnail {
        url
      }
    }
  }
}
    `),og=new I(`
    mutation CreateUpload($input: CreateUploadInput!) {
  createUpload(input: $input) {
    uploadId
    url
  }
}
    `),sg=new I(`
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
}`),cg=new I(`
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
    `),lg=new I(`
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
    `),ug=new I(`
    query Authentication {
  authentication
}
    `),dg=new I(`
    query Roles {
  roles {
    key
    name
    rank
  }
}
    `),fg=new I(`
    query FindParties($search: String, $users: Boolean!, $units: Boolean!) {
  users(search: $search, first: 6) @include(if: $users) {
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
    `),pg=new I(`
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
    `),mg=new I(`
    query SignInOptions {
  server {
    canSendMail
    identityProviderUrl
  }
}
    `),hg=new I(`
    mutation RequestSignInLink($email: String!) {
  requestSignInLink(email: $email) {
    expiresIn
  }
}
    `),gg=new I(`
    mutation SignIn($code: String!) {
  signIn(code: $code) {
    secret
    accessToken {
      id
    }
  }
}
    `),_g=new I(`
    mutation RevokeToken($id: ID!) {
  revokeAccessToken(id: $id) {
    deletedId
  }
}
    `),e_=new I(`
    mutation ConfirmAddressChange($code: String!) {
  confirmAddressChange(code: $code) {
    email
  }
}
    `),t_=new I(`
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
}`),n_=new I(`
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
}`),r_=new I(`
    mutation GrantAccess($input: GrantAccessInput!) {
  grantAccess(input: $input) {
    grant {
      id
    }
  }
}
    `),i_=new I(`
    mutation RevokeAccess($grantId: ID!) {
  revokeAccess(grantId: $grantId) {
    deletedId
  }
}
    `),a_=new I(`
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
}`),o_=new I(`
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
}`),s_=new I(`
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
}`),c_=new I(`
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
}`),l_=new I(`
    query SignatureReceipt($id: ID!) {
  node(id: $id) {
    ... on Signature {
      receipt {
        url
      }
    }
  }
}
    `),u_=new I(`
    query SignatureCertificate($id: ID!) {
  node(id: $id) {
    ... on Signature {
      certificate {
        url
      }
    }
  }
}
    `),d_=new I(`
    mutation SignDocument($input: SignDocumentInput!) {
  signDocument(input: $input) {
    signature {
      id
    }
  }
}
    `),f_=new I(`
    mutation DeclineToSign($versionId: ID!, $reason: String) {
  declineToSign(versionId: $versionId, reason: $reason) {
    version {
      id
    }
  }
}
    `),p_=new I(`
    mutation DisputeSignature($signatureId: ID!, $reason: String!) {
  disputeSignature(signatureId: $signatureId, reason: $reason) {
    signature {
      id
    }
  }
}
    `),m_=new I(`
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
}`),h_=new I(`
    query Signers($id: ID!, $state: SignerState, $after: String) {
  version(id: $id) {
    signingRequest {
      signers(state: $state, after: $after) {
        pageInfo {
          ...Page
        }
        nodes {
          party
          step
          state
          isBlocked
          declineReason
          user {
            id
            name
          }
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
fragment ListedSignature on Signature {
  ...SignatureOrigin
  signerName
  method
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
}`),g_=new I(`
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
    `),__=new I(`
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
}`),e1=new I(`
    query VersionCertificate($id: ID!) {
  version(id: $id) {
    certificate {
      url
    }
  }
}
    `),t1=new I(`
    query SignersExport($id: ID!) {
  version(id: $id) {
    signingRequest {
      export {
        url
      }
    }
  }
}
    `),n1=new I(`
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
    `),r1=new I(`
    mutation RequestSignatures($input: RequestSignaturesInput!) {
  requestSignatures(input: $input) {
    version {
      id
    }
  }
}
    `),i1=new I(`
    mutation UpdateSigners($versionId: ID!, $add: [SignersInput!]!, $remove: [SignersInput!]!) {
  updateSigners(versionId: $versionId, add: $add, remove: $remove) {
    version {
      id
    }
  }
}
    `),a1=new I(`
    mutation RemindSigners($versionId: ID!) {
  remindSigners(versionId: $versionId) {
    reminded
  }
}
    `),o1=new I(`
    mutation SetSigningDeadline($versionId: ID!, $deadline: Date) {
  setSigningDeadline(versionId: $versionId, deadline: $deadline) {
    version {
      id
    }
  }
}
    `),s1=new I(`
    mutation RecordPaperSignature($input: RecordPaperSignatureInput!) {
  recordPaperSignature(input: $input) {
    signature {
      id
    }
  }
}
    `),c1=new I(`
    mutation RevokeSigning($versionId: ID!, $reason: String!) {
  revokeSigning(versionId: $versionId, reason: $reason) {
    version {
      id
    }
  }
}
    `),l1=5e3,u1=5e3,d1=500,f1=1e3,p1=4403,m1=e=>new Promise(t=>setTimeout(t,e)),L=a(`connecting`),h1,g1=!1,_1=d({url:`${location.origin.replace(/^http/,`ws`)}/graphql`,connectionParams:()=>({authorization:`Bearer ${n.get()?.token}`}),keepAlive:1e4,retryAttempts:1/0,shouldRetry:()=>!0,retryWait(e){return m1(Math.min(500*2**e,8e3)*(.5+Math.random()))},on:{connected(e,t,n){g1=!0,L.set(`live`),n&&D()},closed(e){g1=!1,clearTimeout(h1);let{code:t}=e;t!==f1&&L.set(`disconnected`),t===p1&&D()},ping(e){e||(h1=window.setTimeout(()=>_1.terminate(),l1))},pong:()=>clearTimeout(h1)}});window.addEventListener(`offline`,()=>_1.terminate());function e0(e,t,n,r){let i=!1;function a(){i||r()}let o=_1.subscribe({query:e.toString(),variables:t},{next({data:e}){e&&n(e)},error:a,complete:a});return()=>{i=!0,o()}}function t0(e){let t={after:e},n=!1,r=!1,i;async function a(){if(n=!0,!r){for(r=!0;n;)n=!1,await D(),await m1(d1);r=!1}}let o=()=>e0(dm,t,({events:e})=>{t.after=e.cursor,a()},()=>{L.set(`disconnected`),i=window.setTimeout(c,u1)}),s=o();function c(){s=o(),g1&&L.set(`live`)}return()=>{clearTimeout(i),L.set(`connecting`),s()}}function n0(e){let{versionId:t}=e,[n,r]=y.useState();return y.useEffect(()=>e0(fm,{versionId:t},e=>r(e.signingProgress),()=>r(void 0)),[t]),n?.versionId===t?n:e}var r0=864e5,i0=1024,a0=2**20,R=()=>navigator.languages.find(e=>e.startsWith(k.get()))??k.get();function z(e){let t=e.includes(`T`)?void 0:`UTC`;return new Date(e).toLocaleDateString(R(),{dateStyle:`medium`,timeZone:t})}var B=e=>new Date(e).toLocaleString(R(),{dateStyle:`medium`,timeStyle:`short`}),o0=e=>e.toLocaleString(R(),{maximumFractionDigits:6}),s0=e=>(Math.floor(e*10+1e-6)/1e3).toLocaleString(R(),{style:`percent`,maximumFractionDigits:1});function c0(e){let t=e<a0,n=t?`KB`:`MB`,r=t?Math.max(e/i0,.1):e/a0;return`${r.toLocaleString(R(),{maximumFractionDigits:+(r<10)})} ${n}`}var l0=e=>new Intl.RelativeTimeFormat(R(),{numeric:Math.abs(e)<2?`auto`:`always`}).format(e,`day`),u0=(e,t)=>Math.round((Date.parse(t)-Date.parse(e))/r0),d0=(e,t)=>new Date(Date.parse(e)+t*r0).toISOString().slice(0,10),f0=e=>e?new Date(`${e}T23:59:59`).toISOString():void 0,V=(...e)=>e.filter(Boolean).join(` · `),p0={LEGAL:`Legal`,ASSEMBLY:`Assembly`,FINANCIAL:`Financial`,OPERATIONAL:`Operational`,COMMUNICATION:`Communication`},m0={GENERAL:`General`,PASSPORT:`Passport`,VISA:`Visa`,POWER_OF_ATTORNEY:`Power of attorney`,MEDICAL_RECORD:`Medical record`},h0={UNSIGNED:`Unsigned`,PENDING_SIGNING:`Collecting signatures`,SIGNED:`Signed`,REVOKED:`Revoked`,EXPIRED:`Expired`},g0={DRAFT:`Draft`,ISSUED:`Issued`,SUPERSEDED:`Superseded`},_0={OCCUPANT:`Occupant`,COORDINATOR:`Coordinator`},ev={EDIT:`Edit`,VIEW:`View`,BLOCK:`Block`},tv={FULL:`Full access`,BROWSE:`Own profile only`},nv=[`Administrator`,`Coordinator`,`Member`,`Guest`,`Dashboard`,`Documents`,`Publishing`,`Personal documents`,`Signatures`,`Evidence`,`People`,`Audit trail`,`Administration`];function rv(e){let t=nv.find(t=>t===e);return t?A(t):e}var iv=e=>Object.entries(e).map(([e,t])=>({value:e,label:A(t)})),av=y.createContext(null);function H(){let e=y.use(av);if(!e)throw Error(`useSession needs a signed-in user`);let t=t=>e.viewer.permissions?.find(e=>e.resource.key===t)?.level??`BLOCK`;return{...e,canView:e=>t(e)!==`BLOCK`,canEdit:e=>t(e)===`EDIT`,today:new Intl.DateTimeFormat(`sv`,{timeZone:e.organization.timeZone}).format()}}async function ov(){let e=n.get();l(`asked`),e?.tokenId&&await E(_g,{id:e.tokenId},e.token).catch(()=>null)}var sv={neutral:oc,info:oc,success:fo,warning:gl,danger:mo};function U({tone:e=`info`,icon:t=sv[e],title:n,action:r,children:i}){return x.jsxs(`div`,{className:`banner ${e}`,role:e===`danger`?`alert`:`status`,children:[x.jsx(t,{}),x.jsxs(`div`,{className:`banner-text`,children:[n&&x.jsx(`strong`,{children:n}),i]}),r&&x.jsx(`div`,{className:`actions`,children:r})]})}function W({tone:e=`neutral`,icon:t,children:n}){return x.jsxs(`span`,{className:`badge ${e}`,children:[t&&x.jsx(t,{}),n]})}var cv=3,lv={PENDING_SIGNING:`info`,SIGNED:`success`,REVOKED:`neutral`,EXPIRED:`danger`},uv={DRAFT:`warning`,ISSUED:`success`,SUPERSEDED:`neutral`};function dv({status:e}){return e===`UNSIGNED`?null:x.jsx(W,{tone:lv[e],children:A(h0[e])})}function fv({status:e}){return x.jsx(W,{tone:uv[e],children:A(g0[e])})}function pv({expiresOn:e}){let{today:t}=H(),n=e?u0(t,e):1/0;if(n>30)return null;let r=l0(n);return x.jsx(W,{tone:n<0?`danger`:`warning`,icon:to,children:A(n<0?`Expired {when}`:`Expires {when}`,{when:r})})}function mv({deadline:e}){let{today:t}=H();if(!e)return null;let n=u0(t,e),r=z(e);return x.jsx(W,{tone:n<0?`danger`:n<=cv?`warning`:`neutral`,icon:to,children:A(n<0?`Closed on {date}`:`Sign by {date}`,{date:r})})}var hv={OFFLINE:`The server could not be reached. Check your connection and try again.`,UNAUTHENTICATED:`Your session has ended. Sign in again.`,FORBIDDEN:`You are not allowed to do this.`,NOT_FOUND:`This does not exist, or you may not see it.`,INVALID_INPUT:`Something that was entered is not valid.`,CONFLICT:`This has changed in the meantime, or already exists.`,LOCKED:`This version is locked. Create a new version instead.`,INVALID_TRANSITION:`The signing status does not allow this.`,DEADLINE_PASSED:`The deadline has passed.`,CONSENT_MISSING:`Consent is needed first.`,UPLOAD_FAILED:`The file did not arrive. Try again.`,FILE_TOO_LARGE:`The file is too large.`,UNSUPPORTED_FILE_TYPE:`This type of file is not accepted here.`,LEGAL_HOLD:`The document is on legal hold.`,LIMIT_EXCEEDED:`This passes a limit of the server.`,RATE_LIMITED:`Too many attempts. Wait a little and try again.`,UNAVAILABLE:`The server is not available. Try again in a moment.`,INTERNAL:`Something went wrong on the server.`};function gv(e){if(e instanceof u)return e.message;if(!(e instanceof p))return A(`Something went wrong. Reload the page and try again.`);let t=e.message.replaceAll("`",``);return t?k.get()===`en`?t:`${A(hv[e.code])} (${t})`:A(hv[e.code])}function G({error:e,action:t}){return x.jsx(U,{tone:`danger`,action:t,children:gv(e)})}var _v={success:4e3,danger:1e4},ey=a([]),ty=0;function ny(e,t=`success`){ty+=1;let n=ty;ey.set([...ey.get(),{id:n,text:e,tone:t}].slice(-3)),setTimeout(()=>ey.set(ey.get().filter(e=>e.id!==n)),_v[t])}function ry(){return x.jsx(`div`,{className:`toasts`,"aria-live":`polite`,children:o(ey).map(({id:e,text:t,tone:n})=>x.jsxs(`p`,{className:`toast ${n}`,children:[n===`danger`?x.jsx(mo,{}):x.jsx(fo,{}),t]},e))})}function K({label:e,icon:t,variant:n,iconOnly:r,isBusy:i,...a}){let o=i?uc:t;return x.jsxs(`button`,{type:`button`,className:`button ${n??(r?`ghost`:`secondary`)} ${r?`icon-only`:``}`,"aria-disabled":i||void 0,...r&&{"aria-label":e,title:e},...a,children:[o&&x.jsx(o,{className:i?`spin`:void 0}),!r&&e]})}function q({action:e,successMessage:t,...n}){let[r,i]=y.useState(!1);return x.jsx(K,{...n,isBusy:r,onClick:async function(){if(!r){i(!0);try{await e(),t&&ny(t)}catch(e){ny(gv(e),`danger`)}finally{i(!1)}}}})}var iy=e(_(),1),ay=class{#e;constructor(e){this.#e=new FormData(e)}text(e){return String(this.#e.get(e)??``).trim()}optional(e){return this.text(e)||null}has(e){return this.#e.has(e)}all(e){return this.#e.getAll(e).map(String)}commaSeparated(e){return this.text(e).split(`,`).map(e=>e.trim()).filter(Boolean)}},oy=y.createContext({isBusy:!1});function J({onSubmit:e,successMessage:t,children:n}){let[r,i]=y.useState({isBusy:!1}),a=y.useRef(null);return y.useEffect(()=>{a.current?.scrollIntoView({block:`nearest`})},[r.error]),x.jsxs(`form`,{className:`stack`,onSubmit:async function(n){if(n.preventDefault(),n.stopPropagation(),r.isBusy)return;let a=n.currentTarget;i({isBusy:!0});try{await e(new ay(a)),i({isBusy:!1}),t&&ny(t)}catch(e){let t=e instanceof p?e.field:void 0,n=t?a.querySelector(`.field > [name="${CSS.escape(t)}"]`):null;n?.closest(`details`)?.setAttribute(`open`,``),n?.focus(),i({isBusy:!1,error:e,isShownAtField:n!==null})}},children:[r.error!==void 0&&!r.isShownAtField&&x.jsx(`div`,{ref:a,className:`form-error`,children:x.jsx(G,{error:r.error})}),x.jsx(oy,{value:r,children:n})]})}function Y(e){return x.jsx(K,{type:`submit`,variant:`primary`,isBusy:y.use(oy).isBusy,...e})}var sy=y.createContext(()=>void 0);function cy({children:e,...t}){let[n,r]=y.useState(!1);return x.jsxs(x.Fragment,{children:[x.jsx(K,{...t,"aria-haspopup":`dialog`,onClick:()=>r(!0)}),n&&x.jsx(sy,{value:()=>r(!1),children:e})]})}function ly({title:e,description:t,children:n}){let r=y.use(sy),i=y.useId(),a=y.useRef(null);return y.useLayoutEffect(()=>{let e=a.current;return e?.showModal(),()=>e?.close()},[]),iy.createPortal(x.jsxs(`dialog`,{ref:a,"aria-labelledby":i,onClose:function(e){e.target===a.current&&r()},children:[x.jsxs(`div`,{className:`dialog-title`,children:[x.jsx(`h2`,{id:i,children:e}),t&&x.jsx(`p`,{className:`muted`,children:t})]}),x.jsx(`div`,{className:`stack`,children:n}),x.jsx(`div`,{className:`dialog-close`,children:x.jsx(K,{iconOnly:!0,icon:ou,label:A(`Close`),onClick:r})})]}),document.body)}function uy({submitLabel:e,isDestructive:t,staysOpen:n,onSubmit:r,successMessage:i,children:a,...o}){let s=y.use(sy);return x.jsx(ly,{...o,children:x.jsxs(J,{successMessage:i,onSubmit:async function(e){await r(e),n||s()},children:[a,x.jsxs(`div`,{className:`dialog-actions`,children:[x.jsx(K,{label:A(`Cancel`),onClick:s}),x.jsx(Y,{label:e,variant:t?`danger`:`primary`})]})]})})}function dy({document:e,keptUntil:t,iconOnly:n,onDeleted:r}){let{id:i,title:a,type:o,status:s,isOnLegalHold:c,viewerCan:l}=e;if(c||!l.includes(`MANAGE`))return null;let u=o===`GENERAL`&&s!==`ARCHIVED`&&x.jsx(fy,{id:i});return x.jsx(cy,{icon:ml,iconOnly:n,label:n?A(`Delete {name}`,{name:a}):A(`Delete`),children:t?x.jsx(ly,{title:A(`{name} cannot be deleted yet`,{name:a}),description:A(`Your organization keeps signed documents. Nobody can erase this one before {date}.`,{date:z(t)}),children:u}):x.jsxs(uy,{title:A(`Delete {name}?`,{name:a}),submitLabel:A(`Delete for good`),successMessage:A(`Deleted`),isDestructive:!0,onSubmit:async function(){await E(ah,{id:i}),r?.(),await D()},children:[u,x.jsx(`p`,{children:A(`Deleting erases its files for good. The record of it and its signatures remain.`)})]})})}function fy({id:e}){let t=y.use(sy);return x.jsx(U,{icon:aa,action:x.jsx(q,{variant:`primary`,label:A(`Archive instead`),successMessage:A(`Archived`),action:async function(){await ri(ih,{input:{id:e,isArchived:!0}}),t()}}),children:A(`Archiving takes it out of the list, keeps its files, and can be undone.`)})}async function py(e){let{node:t}=await E(ig,{id:e});return t&&`download`in t?t.download:null}function my({link:e,...t}){return x.jsx(q,{icon:go,...t,action:async function(){let{url:t}=s(await e()),n=document.createElement(`a`);n.href=ti(t),n.download=``,n.click()}})}function hy({file:e,iconOnly:t}){if(!e.download)return null;let n=t?A(`Download {name}`,{name:e.name}):A(`Download`);return x.jsx(my,{label:n,iconOnly:t,link:()=>py(e.id)})}var gy=6e4;function _y({file:e,uploadedAt:t=``}){return x.jsx(`span`,{className:`thumbnail`,children:e?x.jsx(e2,{file:e,uploadedAt:t},e.id):x.jsx(fs,{})})}function e2({file:e,uploadedAt:t}){let n=e.contentType.startsWith(`image/`),r=n||e.contentType===`application/pdf`,i=()=>Date.now()-Date.parse(t)<gy,a=()=>!e.thumbnail&&r&&i(),{data:o}=_r({queryKey:[`thumbnail`,e.id],queryFn:async()=>{let{node:t}=await E(ag,{id:e.id});return t&&`thumbnail`in t?t.thumbnail:null},enabled:a,refetchInterval:({state:e})=>!e.data&&a()?1500:!1}),[s,c]=y.useState(),[l,u]=y.useState(),d=s??(e.thumbnail??o)?.url;return!d||d===l?n?x.jsx(cs,{}):x.jsx(fs,{}):x.jsx(`img`,{src:ti(d),alt:``,onLoad:()=>c(d),onError:()=>u(d)})}function t2({leading:e,title:t,href:n,detail:r,badges:i,actions:a,children:o}){return x.jsxs(`li`,{className:`row`,children:[e,x.jsxs(`div`,{className:`row-body`,children:[x.jsxs(`div`,{className:`row-text`,children:[n?x.jsx(F,{className:`row-title`,href:n,children:t}):x.jsx(`span`,{className:`row-title`,children:t}),r&&x.jsx(`span`,{className:`hint`,children:r}),o]}),x.jsxs(`div`,{className:`inline`,children:[i,a&&x.jsx(`div`,{className:`actions`,children:a})]})]})]})}function n2({name:e}){let t=(e.match(/(?<=^|\s)\p{L}/gu)??[]).slice(0,2).join(``),n=[...e].reduce((e,t)=>(e*31+(t.codePointAt(0)??0))%360,0);return x.jsx(`span`,{className:`avatar`,"aria-hidden":!0,"data-initials":t,style:{"--hue":n}})}function r2({items:e}){return x.jsx(`dl`,{className:`facts`,children:e.filter(([,e])=>e).map(([e,t],n)=>x.jsxs(`div`,{children:[x.jsx(`dt`,{children:e}),x.jsx(`dd`,{children:t})]},n))})}function i2({label:e,headings:t,children:n}){return x.jsx(`div`,{className:`table`,role:`group`,"aria-label":e,tabIndex:0,children:x.jsxs(`table`,{children:[x.jsx(`thead`,{children:x.jsx(`tr`,{children:t.map((e,t)=>x.jsx(`th`,{scope:`col`,children:e||x.jsx(`span`,{className:`visually-hidden`,children:A(`Actions`)})},t))})}),x.jsx(`tbody`,{children:n})]})})}function X(){return x.jsx(`div`,{className:`spinner`,role:`progressbar`,"aria-label":A(`Loading`),children:x.jsx(uc,{className:`spin`})})}function a2({query:e,children:t}){let{data:n,error:r,refetch:i}=e;return n!==void 0&&!c(r,`FORBIDDEN`)?t(n):r?x.jsx(G,{error:r,action:x.jsx(q,{label:A(`Try again`),action:i})}):x.jsx(X,{})}function o2({query:e,empty:t,children:n}){return x.jsx(a2,{query:e,children:r=>x.jsxs(x.Fragment,{children:[r.length>0?n(r):t,e.hasNextPage&&x.jsx(`div`,{className:`more`,children:x.jsx(q,{label:A(`Show more`),action:()=>e.fetchNextPage({throwOnError:!0})})})]})})}function s2(e){y.useEffect(()=>{document.title=`${e} · Countersign`},[e])}function Z({title:e,description:t,actions:n,back:r,children:i}){return s2(e),x.jsxs(`div`,{className:`page`,children:[x.jsxs(`div`,{children:[r&&x.jsxs(F,{className:`back`,href:r.href,children:[x.jsx(lo,{}),r.label]}),x.jsxs(`div`,{className:`heading`,children:[x.jsxs(`div`,{children:[x.jsx(`h1`,{children:e}),t&&x.jsx(`div`,{className:`inline muted`,children:t})]}),n&&x.jsx(`div`,{className:`actions`,children:n})]})]}),i]})}function c2({title:e,description:t,actions:n,isCard:r,children:i}){let a=y.useId();return x.jsxs(`section`,{className:r?`card stack`:`stack`,"aria-labelledby":a,children:[x.jsxs(`div`,{className:`heading`,children:[x.jsxs(`div`,{children:[x.jsx(`h2`,{id:a,children:e}),t&&x.jsx(`div`,{className:`inline muted`,children:t})]}),n&&x.jsx(`div`,{className:`actions`,children:n})]}),i]})}function l2(e){let t=e?.parentElement;t&&(t.scrollLeft=e.offsetLeft-(t.clientWidth-e.clientWidth)/2)}function u2({label:e,tabs:t}){let[n]=of();return x.jsx(`nav`,{className:`tabs`,"aria-label":e,children:t.map(e=>x.jsx(F,{href:e.href,...e.href===n&&{"aria-current":`page`,ref:l2},children:e.label},e.href))})}function Q({icon:e,title:t,description:n,actions:r}){return x.jsxs(`div`,{className:`empty`,children:[x.jsx(e,{}),x.jsx(`strong`,{children:t}),n&&x.jsx(`p`,{className:`muted`,children:n}),r]})}function d2(){return x.jsx(Z,{title:A(`Not found`),children:x.jsx(Q,{icon:il,title:A(`This does not exist, or you may not see it.`),actions:x.jsx(F,{className:`button secondary`,href:`/`,children:A(`Go to the start`)})})})}function f2(e){return O(rg,{}).data?.organization.documentTypeRules.find(t=>t.type===e)}function p2(){let{viewer:e,today:t}=H(),{data:n}=O(cg,{subjectId:e.id,by:d0(t,30)});return n?.documents.nodes.map(({supersededBy:e,currentVersion:t,...n})=>e||!t?.expiresOn?null:x.jsx(m2,{...n,expiresOn:t.expiresOn},n.id))}function m2({id:e,title:t,type:n,expiresOn:r}){let i=u0(H().today,r),a=f2(n)?.reminderNote,o={title:t,when:l0(i)};return x.jsx(U,{tone:`warning`,title:A(i<0?`{title} expired {when}`:`{title} expires {when}`,o),action:x.jsx(F,{className:`button secondary`,href:`/documents/${e}`,children:A(`Open`)}),children:x.jsxs(`span`,{className:`prose`,children:[A(`Valid through {date}.`,{date:z(r)}),` `,a]})})}async function h2(e){let t=isSecureContext?new Uint8Array(await crypto.subtle.digest(`SHA-256`,e)):(await m(async()=>{let{sha256:e}=await import(`./sha2-BBl6gGx8.js`);return{sha256:e}},[])).sha256(e);return Array.from(t,e=>e.toString(16).padStart(2,`0`)).join(``)}function g2(e){let[t,n]=y.useState(!1),r=t=>{t.dataTransfer.types.includes(`Files`)&&(t.preventDefault(),t.stopPropagation(),n(t.type===`dragover`),t.type===`drop`&&t.dataTransfer.files.length>0&&e([...t.dataTransfer.files]))};return{"data-over":t||void 0,onDragOver:r,onDragLeave:r,onDrop:r}}function _2({upload:e,label:t,accept:n,multiple:r,withCamera:i}){let{files:a,setFiles:o,limits:s,progress:c}=e,l=e=>o(r?[...a,...e]:e.slice(0,1));function u({target:e}){e.files?.length&&l([...e.files]),e.value=``}return x.jsxs(`div`,{className:`stack tight`,children:[x.jsxs(`label`,{className:`drop`,...g2(l),children:[x.jsx(ms,{}),x.jsx(`strong`,{children:t}),x.jsxs(`span`,{className:`hint`,children:[A(`Drop here, or browse.`),` `,s&&A(`Up to {size}.`,{size:c0(s.maxBytes)})]}),x.jsx(`input`,{className:`visually-hidden`,type:`file`,accept:n??s?.contentTypes.join(),multiple:r,onChange:u})]}),i&&x.jsxs(`label`,{className:`button secondary touch-only`,children:[x.jsx(ro,{}),A(`Take a photo`),x.jsx(`input`,{className:`visually-hidden`,type:`file`,accept:`image/*`,capture:`environment`,onChange:u})]}),a.map((e,t)=>x.jsxs(`div`,{className:`chosen`,children:[x.jsx(mc,{}),x.jsxs(`span`,{className:`grow`,children:[e.name,` `,x.jsx(`span`,{className:`muted nowrap`,children:c0(e.size)}),c?.file===e&&x.jsx(`progress`,{value:c.fraction,"aria-label":A(`Uploading {name}`,{name:e.name})})]}),!c&&x.jsx(K,{iconOnly:!0,icon:ou,label:A(`Remove {name}`,{name:e.name}),onClick:()=>o(a.filter(t=>t!==e))})]},t))]})}function e4(e,t,n,r){return new Promise((i,a)=>{e.open(`PUT`,ti(t)),e.responseType=`json`,e.upload.onprogress=({loaded:e,total:t})=>r(e/t),e.onerror=()=>a(new p(`OFFLINE`)),e.onabort=()=>a(new p(`UPLOAD_FAILED`)),e.onload=()=>{e.status<300?i():a(function(e){let t=e.response?.errors?.[0];return t?p.from(t):new p(e.status===413?`FILE_TOO_LARGE`:`UPLOAD_FAILED`)}(e))},e.send(n)})}function t4(e,t=[]){let[n,r]=y.useState(t),[i,a]=y.useState(),o=y.useRef(new WeakMap),l=y.useRef(null);y.useEffect(()=>()=>l.current?.abort(),[]);async function d(t){if(e&&t.size>e.maxBytes)throw new u(A(`{name} is larger than the limit of {size}.`,{name:t.name,size:c0(e.maxBytes)}));a({file:t,fraction:0});let n=new XMLHttpRequest;l.current=n;let{createUpload:r}=await E(og,{input:{fileName:t.name,size:t.size,encrypt:!0}}),{uploadId:i,url:c}=s(r);return await e4(n,c,t,e=>a({file:t,fraction:e})),o.current.set(t,i),i}async function f(e,t=n[0]){if(!t)throw new u(A(`Choose a file first.`));try{return await e(o.current.get(t)??await d(t))}catch(e){throw c(e,`UPLOAD_FAILED`)&&o.current.delete(t),e}finally{a(void 0)}}return{files:n,setFiles:r,limits:e,progress:i,send:f,sendIfChosen:e=>n[0]?f(e):e()}}function n4({label:e,hint:t,name:n,children:r}){let i=y.useId(),a=function(e){let{error:t}=y.use(oy);if(e&&t instanceof p)return t.field===e?t:void 0}(n),o=a?gv(a):t;return x.jsxs(`div`,{className:`field`,children:[x.jsx(`label`,{htmlFor:i,children:e}),r({id:i,name:n,"aria-invalid":a&&!0,"aria-describedby":o&&`${i}-note`}),o&&x.jsx(`p`,{id:`${i}-note`,className:a?`field-error`:`hint`,role:a&&`alert`,children:o})]})}function $({label:e,hint:t,name:n,...r}){return x.jsx(n4,{label:e,hint:t,name:n,children:e=>x.jsx(`input`,{...e,...r})})}function r4({label:e,hint:t,name:n,...r}){return x.jsx(n4,{label:e,hint:t,name:n,children:e=>x.jsx(`textarea`,{rows:3,...e,...r})})}function i4({options:e,emptyLabel:t,...n}){return x.jsxs(`select`,{...n,children:[t&&x.jsx(`option`,{value:``,children:t}),e.map(({value:e,label:t})=>x.jsx(`option`,{value:e,children:t},e))]})}function a4({label:e,hint:t,name:n,...r}){return x.jsx(n4,{label:e,hint:t,name:n,children:e=>x.jsx(i4,{...e,...r})})}function o4({label:e,hint:t,...n}){return x.jsxs(`label`,{className:`checkbox`,children:[x.jsx(`input`,{type:`checkbox`,...n}),x.jsxs(`span`,{children:[x.jsx(`span`,{className:`prose`,children:e}),t&&x.jsx(`span`,{className:`hint`,children:t})]})]})}function s4({label:e,value:t,options:n,onChange:r}){let i=y.useId();return x.jsx(`div`,{className:`segmented`,role:`radiogroup`,"aria-label":e,children:n.map(e=>x.jsxs(`label`,{children:[x.jsx(`input`,{type:`radio`,name:i,checked:e.value===t,onChange:()=>r(e.value)}),e.label]},e.value))})}function c4(e,t){let n=y.useEffectEvent(t);y.useEffect(()=>{let t=setTimeout(()=>n(e.trim()),200);return()=>clearTimeout(t)},[e])}function l4({label:e,initial:t=``,onSearch:n}){let[r,i]=y.useState(t);return c4(r,n),x.jsxs(`div`,{className:`search`,children:[x.jsx(ol,{}),x.jsx(`input`,{type:`search`,"aria-label":e,placeholder:e,value:r,onChange:e=>i(e.target.value)})]})}var u4=({id:e,name:t})=>({kind:`user`,id:e,name:t}),d4=({id:e,name:t})=>({kind:`unit`,id:e,name:t,detail:A(`Unit`)}),f4=({key:e,name:t})=>({kind:`role`,id:e,name:rv(t),detail:A(`Role`)}),p4=()=>({kind:`everyone`,id:`everyone`,name:A(`Everyone`),detail:A(`Members and above`)});function m4({user:e,unit:t,role:n}){return e?u4(e):t?d4(t):n?f4(n):p4()}function h4({kind:e,id:t}){switch(e){case`user`:return{userId:t};case`unit`:return{unitId:t};case`role`:return{role:t};case`everyone`:return{everyone:!0}}}var g4=e=>e?[`user`,`unit`,`role`]:[`user`,`unit`];function _4(){return(O(dg,{}).data?.roles)?.map(({key:e,name:t})=>({value:e,label:rv(t)}))}function e3(e,t){let{viewer:n,canView:r}=H(),i=O(fg,{search:t||null,users:e.includes(`user`),units:e.includes(`unit`)},{enabled:r(`people`),keepPrevious:!0}).data,a=O(dg,{},{enabled:e.includes(`role`)}).data?.roles??[],o=({name:e})=>e.toLocaleLowerCase().includes(t.toLocaleLowerCase()),s=[p4(),...a.map(f4)].filter(o),c;if(r(`people`)){let e=(i?.users?.nodes??[]).filter(e=>e.isActive),t=i?.units?.nodes??[];c=[...e.map(e=>({...u4(e),detail:e.email})),...t.map(d4)]}else{let e=(n.memberships??[]).map(({unit:e})=>d4(e));c=[u4(n),...e].filter(o)}return[...s,...c].filter(({kind:t})=>e.includes(t))}var t3={user:eu,unit:_a,role:fl,everyone:nu};function n3({kind:e}){let t=t3[e];return x.jsx(t,{})}function r3(e){e?.scrollIntoView({block:`nearest`})}function i3({label:e,kinds:t,onPick:n}){let r=y.useId(),[i,a]=y.useState(``),[o,s]=y.useState(``),[c,l]=y.useState(!1),[u,d]=y.useState(-1);c4(i,s);let f=e3(t,o),p=c&&f.length>0;function m(e){n(e),a(``),l(!1),d(-1)}function h(e){if(e.key===`ArrowDown`||e.key===`ArrowUp`){l(!0);let t=e.key===`ArrowDown`?u+1:u-1;d(Math.max(0,Math.min(f.length-1,t)))}else if(e.key===`Enter`&&c)f[u]&&m(f[u]);else if(e.key===`Escape`&&c)l(!1);else return;e.preventDefault()}return x.jsx(n4,{label:e,hint:o&&f.length===0?A(`Nobody matches.`):void 0,children:e=>x.jsxs(`div`,{className:`picker`,children:[x.jsx(`input`,{...e,role:`combobox`,autoComplete:`off`,"aria-autocomplete":`list`,"aria-expanded":p,"aria-controls":r,"aria-activedescendant":p&&f[u]?`${r}-${u}`:void 0,placeholder:A(`Search by name`),value:i,onChange:e=>{a(e.target.value),l(!0),d(-1)},onClick:()=>l(!0),onBlur:()=>l(!1),onKeyDown:h}),p&&x.jsx(`ul`,{ref:r3,id:r,role:`listbox`,"aria-label":A(`Matches`),tabIndex:-1,onMouseDown:e=>e.preventDefault(),children:f.map((e,t)=>x.jsxs(`li`,{id:`${r}-${t}`,ref:t===u?r3:void 0,role:`option`,"aria-selected":t===u,onClick:()=>m(e),children:[x.jsx(n3,{kind:e.kind}),e.name,` `,x.jsx(`span`,{className:`hint`,children:e.detail})]},e.kind+e.id))})]})})}function a3({party:e,onRemove:t,children:n}){return x.jsxs(`div`,{className:`chosen`,children:[x.jsx(n3,{kind:e.kind}),x.jsxs(`span`,{className:`grow`,children:[e.name,` `,x.jsx(`span`,{className:`muted`,children:e.detail})]}),n,x.jsx(K,{iconOnly:!0,icon:ou,label:A(`Remove {name}`,{name:e.name}),onClick:t})]})}function o3({value:e,onChange:t,...n}){return x.jsxs(`div`,{className:`stack tight`,children:[x.jsx(i3,{...n,onPick:t}),e&&x.jsx(a3,{party:e,onRemove:()=>t(void 0)})]})}function s3({forOthers:e}){let{viewer:t,today:n}=H(),[r,i]=y.useState(`PASSPORT`),[a,o]=y.useState(),s=f2(r),c=t4(s?.fileLimits),l=a?.id??t.id,d=O(lg,{id:l}).data?.node,f=(d&&`memberships`in d?d.memberships:null)?.filter(({relation:e})=>e===`OCCUPANT`),p=r===`PASSPORT`||r===`VISA`,m=p?2:1,h=a!==void 0||!e,g=`${A(m0[r])} – ${a?.name??t.name}`;return x.jsxs(uy,{title:A(`Add a personal document`),submitLabel:A(`Upload`),successMessage:A(`Uploaded`),onSubmit:async function(t){if(e&&!a)throw new u(A(`Choose a person first.`));if(s?.consentText&&!t.has(`consent`))throw new u(A(`Tick the box to give your consent.`));let n={type:r,subjectId:l,title:t.text(`title`)||g,unitId:t.optional(`unitId`),expiresOn:t.optional(`expiresOn`),consentTextHash:s?.consentText?await h2(new TextEncoder().encode(s.consentText)):null};await c.send(e=>ri(rh,{input:{...n,uploadId:e}}))},children:[e&&x.jsx(o3,{label:A(`Whose it is`),kinds:[`user`],value:a,onChange:o}),x.jsxs(`div`,{className:`columns`,children:[x.jsx(a4,{name:`type`,label:A(`Type`),value:r,onChange:e=>i(e.target.value),options:iv(m0).filter(({value:e})=>e!==`GENERAL`)}),x.jsx($,{name:`expiresOn`,type:`date`,label:A(`Valid through`),min:n,required:r===`VISA`})]}),x.jsx(_2,{upload:c,label:A(`Choose a file`),withCamera:!0}),x.jsx($,{name:`title`,label:A(`Title (optional)`),placeholder:g}),f&&f.length>=m&&x.jsx(a4,{name:`unitId`,label:A(`Unit or stay`),emptyLabel:p?void 0:A(`None`),options:f.map(({unit:e})=>({value:e.id,label:e.name}))}),p&&f?.length===0&&h&&x.jsx(U,{tone:`warning`,children:A(`A passport or visa belongs to a unit or stay. An administrator must first add this person to one.`)}),s?.consentText&&x.jsx(`div`,{className:`consent`,children:x.jsx(o4,{name:`consent`,label:s.consentText,hint:e?A(`Tick it only if the person has agreed to these words.`):void 0},s.consentText)})]})}function c3(){return x.jsx(a2,{query:O(ug,{}),children:({authentication:e})=>e===`SHARED_EMAIL_LINK`?x.jsx(l3,{}):x.jsx(u3,{})})}function l3(){return x.jsx(Z,{title:A(`My papers`),children:x.jsxs(U,{tone:`warning`,title:A(`Your papers are hidden, because another account has your e-mail address`),children:[x.jsx(`p`,{children:A(`A link to that address does not prove who you are. Nothing has been lost.`)}),x.jsx(`p`,{children:A(`Ask an administrator to take the address off the other account, or to give you a sign-in link of your own. Then sign in again.`)})]})})}function u3(){let{viewer:e,canEdit:t}=H(),n=ii(sg,{subjectId:e.id},e=>e.documents);return x.jsxs(Z,{title:A(`My papers`),description:A(`Stored encrypted, and seen only by you, those who manage your stay, and whom you choose.`),actions:t(`personal_documents`)&&x.jsx(cy,{variant:`primary`,icon:el,label:A(`Add a document`),children:x.jsx(s3,{})}),children:[x.jsx(p2,{}),x.jsx(o2,{query:n,empty:x.jsx(Q,{icon:nc,title:A(`No papers yet`),description:A(`Add your passport or visa. A photo is enough.`)}),children:e=>x.jsx(`ul`,{className:`rows`,children:e.map(({currentVersion:e,...t})=>x.jsx(t2,{leading:x.jsx(_y,{file:e?.file,uploadedAt:e?.createdAt}),title:t.title,href:`/documents/${t.id}`,detail:V(A(m0[t.type]),t.unit?.name,t.erasesOn&&A(`Will be erased on {date}`,{date:z(t.erasesOn)})),badges:x.jsxs(x.Fragment,{children:[t.registeredAt&&x.jsx(W,{tone:`success`,children:A(`Registered`)}),t.supersededBy?x.jsx(W,{children:A(`Superseded`)}):x.jsx(pv,{expiresOn:e?.expiresOn}),t.isOnLegalHold&&x.jsx(W,{tone:`warning`,children:A(`Legal hold`)})]}),actions:x.jsxs(x.Fragment,{children:[e&&x.jsx(hy,{file:e.file,iconOnly:!0}),x.jsx(dy,{document:t,iconOnly:!0})]})},t.id))})})]})}var d3=`countersign.theme`,f3=a(`system`);function p3(e){localStorage.setItem(d3,e),document.documentElement.dataset.theme=e,f3.set(e)}function m3(){return x.jsxs(`div`,{className:`preferences`,children:[x.jsx(s4,{label:A(`Language`),value:o(k),onChange:ci,options:[{value:`en`,label:`English`},{value:`es`,label:`Español`}]}),x.jsx(s4,{label:A(`Theme`),value:o(f3),onChange:p3,options:[{value:`system`,label:A(`Auto`)},{value:`light`,label:A(`Light`)},{value:`dark`,label:A(`Dark`)}]})]})}function h3({title:e,description:t,children:n}){return s2(e),x.jsxs(`main`,{className:`sign-in`,children:[x.jsxs(`div`,{className:`brand`,children:[x.jsx(`img`,{src:`/logo.svg`,alt:``}),`Countersign`]}),x.jsxs(`div`,{className:`card stack`,children:[x.jsxs(`div`,{children:[x.jsx(`h1`,{children:e}),t&&x.jsx(`p`,{className:`muted`,children:t})]}),n]}),x.jsx(m3,{})]})}function g3(){let e=function(){let e=rd(()=>new URLSearchParams(location.hash.slice(1)).get(`code`)),[t,n]=y.useState(e);return e&&e!==t&&n(e),y.useLayoutEffect(()=>{e&&cd(location.pathname,{replace:!0})},[e]),t}();return x.jsx(h3,{title:A(`Confirm your new address`),children:e?x.jsx(_3,{code:e},e):x.jsx(U,{tone:`warning`,children:A(`Open the link in the e-mail again.`)})})}function _3({code:e}){let[t,n]=y.useState();return t?x.jsxs(x.Fragment,{children:[x.jsx(U,{tone:`success`,children:A(`You have confirmed {email} as your address.`,{email:t})}),x.jsx(F,{className:`button secondary`,href:`/`,children:A(`Continue to Countersign`)})]}):x.jsxs(J,{onSubmit:async function(){let{confirmAddressChange:t}=await E(e_,{code:e},``).catch(e=>{throw c(e,`UNAUTHENTICATED`)?new u(A(`This link has expired, or is not complete.`)):e});n(s(t).email)},children:[x.jsx(`p`,{children:A(`The e-mail that brought you here names a new address for your account. Confirm it only if it is yours: whoever reads it can sign documents as you.`)}),x.jsx(Y,{label:A(`Yes, the new address is mine`)}),x.jsx(`p`,{className:`muted`,children:A(`If it is not yours, close this page and tell an administrator whom you trust.`)})]})}function e6({onToken:e}){let[t]=ff(),n=t.get(`organization`),r=n?`?${new URLSearchParams({organization:n})}`:``,i=x.jsxs(J,{onSubmit:t=>e(t.text(`token`)),children:[x.jsx($,{name:`token`,type:`password`,label:A(`Access token`),hint:A(`An administrator can give you one.`),autoComplete:`off`,required:!0}),x.jsx(Y,{label:A(`Sign in`)})]});return x.jsx(a2,{query:O(mg,{}),children:({server:e})=>x.jsxs(x.Fragment,{children:[e.identityProviderUrl&&x.jsx(`a`,{className:`button primary`,href:e.identityProviderUrl+r,children:A(`Continue with single sign-on`)}),e.canSendMail&&x.jsx(t6,{}),e.canSendMail||e.identityProviderUrl?x.jsxs(`details`,{children:[x.jsx(`summary`,{children:A(`Use an access token`)}),i]}):i]})})}function t6(){let[e,t]=y.useState();return x.jsxs(J,{onSubmit:async function(e){t(void 0);let n=e.text(`email`),{requestSignInLink:r}=await E(hg,{email:n},``);t({email:n,minutes:Math.round(s(r).expiresIn/60)})},children:[x.jsx($,{name:`email`,type:`email`,label:A(`E-mail address`),autoComplete:`email`,required:!0}),e&&x.jsx(U,{tone:`success`,title:A(`Check your inbox`),children:A(`If {email} has an account, a link is on its way. It works once, for {minutes} minutes.`,e)}),x.jsx(Y,{label:A(`E-mail me a link`)})]})}var n6={denied:`The identity provider did not sign you in.`,no_account:`You have no account here. Ask an administrator to add you.`,unavailable:`The identity provider did not answer. Try again in a moment.`};function r6(e,t){ni.clear(),h(e,t),cd(g(),{replace:!0})}async function i6(e,t){let n=new u(A(`This token is wrong, expired or revoked.`));if(!/^[!-~]+$/.test(e))throw n;await E(pg,{},e).catch(e=>{throw c(e,`UNAUTHENTICATED`)?n:e}),r6({token:e},t)}async function a6(e){let{signIn:t}=await E(gg,{code:e},``).catch(e=>{throw c(e,`UNAUTHENTICATED`,`INVALID_INPUT`,`NOT_FOUND`)?new u(A(`This link has been used or has expired. Ask for a new one.`)):e}),{secret:n,accessToken:r}=s(t);r6({token:n,tokenId:r.id},{replacesRemembered:!0})}function o6(){let e=new URLSearchParams(rd(()=>location.hash.slice(1))),t=e.get(`code`),n=e.get(`token`),r=e.get(`error`),i=o(f)===`expired`;return x.jsxs(h3,{title:A(`Sign in`),description:A(`Read, sign and keep your community's documents.`),children:[r&&x.jsx(U,{tone:`danger`,children:A(n6[r]??`The identity provider did not sign you in.`)}),i&&!t&&x.jsx(U,{tone:`warning`,children:A(`Your session has ended. Sign in again.`)}),x.jsx(s6,{code:t,token:n})]})}function s6({code:e,token:t}){if(e)return x.jsx(c6,{code:e});let n=x.jsx(e6,{onToken:e=>i6(e,{replacesRemembered:!0})});return t?x.jsx(l6,{token:t,fallback:n},t):n}function c6({code:e}){return x.jsxs(J,{onSubmit:()=>a6(e),children:[x.jsx(Y,{label:A(`Continue to Countersign`)}),x.jsx(K,{variant:`ghost`,label:A(`Sign in another way`),onClick:()=>cd(`/sign-in`,{replace:!0})})]})}function l6({token:e,fallback:t}){let[n,r]=y.useState();return y.useEffect(()=>{i6(e,{replacesRemembered:!1}).catch(r)},[e]),n?x.jsxs(x.Fragment,{children:[x.jsx(G,{error:n}),t]}):x.jsx(X,{})}function u6({versionId:e,signatureId:t,...n}){return x.jsx(my,{icon:os,label:A(`Signed copy`),link:async function(){let{version:n}=await E(tg,{id:e});if(n?.signedCopy||!t)return n?.signedCopy;let{node:r}=await E(ng,{id:t});return r&&`signedCopy`in r?r.signedCopy:null},...n})}function d6({signature:{id:e,viewerCanDispute:t}}){return t?x.jsx(cy,{icon:ec,label:A(`This is not my signature`),children:x.jsxs(uy,{title:A(`This is not my signature`),description:A(`Those who manage the document are told. If signatures are still being collected, this one stops counting and you count as having declined. A signing that is complete stays so.`),submitLabel:A(`Dispute it for good`),successMessage:A(`Your dispute is on record`),isDestructive:!0,onSubmit:t=>ri(p_,{signatureId:e,reason:t.text(`reason`)}),children:[x.jsx(r4,{name:`reason`,label:A(`Reason`),hint:A(`Say in your own words what happened.`),required:!0}),x.jsx(U,{tone:`warning`,children:A(`A dispute is permanent. Nobody can take it back, not even you.`)})]})}):null}function f6({signature:e}){return e.dispute?x.jsx(W,{tone:`danger`,icon:ec,children:A(`Disputed`)}):null}function p6({signature:{dispute:e}}){if(!e)return null;let t=B(e.disputedAt);return x.jsx(`p`,{className:`prose`,children:e.reason?A(`Disputed on {date}: “{reason}”`,{date:t,reason:e.reason}):A(`Disputed on {date}`,{date:t})})}function m6({signedAt:e,signedOn:t,recordedBy:n}){return V(t?A(`On paper, {date}`,{date:z(t)}):B(e),n&&A(`Entered by {name} on {date}`,{name:n.name,date:B(e)}))}function h6({addressChange:e}){if(!e)return null;let t={name:e.changedBy.name,date:B(e.changedAt)};return e.isConfirmed?A(`{name} changed the signer's e-mail address on {date}, with the signer's agreement.`,t):A(`{name} changed the signer's e-mail address on {date}. The old address had not confirmed it.`,t)}var g6=5e3,_6={SIGNATURE:`Signature`,INITIALS:`Initials`,SIGNER_NAME:`Signer's name`,SIGNED_ON:`Date signed`,TEXT:`Text`,DATE:`Date`,CHECKBOX:`Checkbox`,CHOICE:`Choice`},eb=e=>e===`SIGNATURE`||e===`SIGNER_NAME`||e===`SIGNED_ON`,tb=(e,t)=>e.party===null||e.party===t,nb=e=>[...new Set(e.flatMap(({party:e})=>e??[]))];function rb(e,t){return e===`CHECKBOX`?A(t===`true`?`yes`:`no`):e===`DATE`||e===`SIGNED_ON`?z(t):t}var ib=(e,t)=>e instanceof p&&e.message.startsWith(`The field ${JSON.stringify(t)} `);function ab({values:e,fields:t}){if(e.length===0)return null;let n=e.map(({name:e,value:n})=>{let r=t.find(t=>t.name===e);return[r?.label??e,rb(r?.type,n)]});return x.jsx(r2,{items:n})}function ob({signatureId:e,iconOnly:t}){return x.jsxs(x.Fragment,{children:[x.jsx(my,{icon:is,iconOnly:t,label:A(`Certificate`),link:async function(){let{node:t}=await E(u_,{id:e});return t&&`certificate`in t?t.certificate:null}}),x.jsx(my,{icon:nl,iconOnly:t,label:A(`Receipt`),link:async function(){let{node:t}=await E(l_,{id:e});return t&&`receipt`in t?t.receipt:null}})]})}function sb({dispute:e,recordedBy:t}){return A(e?`You disputed this signature`:t?`There is a signature in your name`:`You have signed`)}function cb({version:e,signature:t}){if(e.document.deletedAt||t.dispute)return null;let n=!e.signedAt&&e.status===`ISSUED`&&e.signingStatus!==`REVOKED`;return x.jsxs(`div`,{className:`stack tight`,children:[x.jsx(u6,{variant:`primary`,label:A(`Download the signed copy`),versionId:e.id,signatureId:t.id}),n&&e.signingRequest?.sharesSignedCopy&&x.jsx(`p`,{className:`hint`,children:A(`For now it has only your signature. Once the signing is complete, it has everyone's.`)})]})}function lb({version:e,signature:t,isNew:n}){let r=y.useRef(null);y.useEffect(()=>{n&&(r.current?.focus({preventScroll:!0}),r.current?.scrollIntoView({block:`center`}))},[n]);let{id:i,type:a,data:o,signerName:s,signedAt:c,signedOn:l,recordedBy:u,scan:d,dispute:f,hash:p}=t,m=h6(t);return x.jsxs(x.Fragment,{children:[x.jsxs(`div`,{className:f?`receipt-title disputed`:`receipt-title`,role:`status`,children:[f?x.jsx(ec,{}):x.jsx(pa,{}),x.jsx(`h2`,{ref:r,tabIndex:-1,children:sb(t)})]}),x.jsx(p6,{signature:t}),x.jsx(cb,{version:e,signature:t}),a===`TYPE`&&x.jsx(`p`,{className:`signature-mark`,children:o}),a===`DRAW`&&x.jsx(`img`,{className:`signature-mark`,src:`data:image/png;base64,${o}`,alt:A(`Your signature`)}),x.jsx(r2,{items:[[A(`Signer`),s],[A(`Recorded`),B(c)],[A(`Signed on paper`),l&&z(l)],[A(`Entered by`),u?.name],[A(`Scan`),u&&A(d?`yes`:`The certificate says whether there is one.`)],[A(`Signature hash`),x.jsx(`code`,{children:p},`hash`)]]}),x.jsx(ab,{values:t.values,fields:e.signingRequest?.fields??[]}),m&&x.jsx(`p`,{className:`hint`,children:m}),x.jsx(`div`,{className:`actions fill`,children:x.jsx(ob,{signatureId:i})}),x.jsx(`p`,{className:`hint`,children:A(`The certificate is a sealed PDF. The receipt proves your signature even without this server.`)}),x.jsx(d6,{signature:t}),x.jsx(F,{href:`/inbox`,children:A(`See what else waits for you`)})]})}function ub(){let{viewer:e,canView:t}=H(),n=ii(a_,{},e=>e.pendingSignatures),r=ii(o_,{signerId:e.id},e=>e.signatures);return x.jsxs(Z,{title:A(`To sign`),description:A(`Hello, {name}.`,{name:e.name}),children:[t(`personal_documents`)&&x.jsx(p2,{}),x.jsx(c2,{title:A(`Waiting for you`),children:x.jsx(o2,{query:n,empty:x.jsx(Q,{icon:ao,title:A(`Nothing waits for your signature`),description:A(`New requests appear here as they arrive.`)}),children:e=>x.jsx(`ul`,{className:`rows`,children:e.map(({id:e,file:t,createdAt:n,document:r,signingRequest:i})=>x.jsx(t2,{leading:x.jsx(_y,{file:t,uploadedAt:n}),title:r.title,href:`/sign/${e}`,detail:i?A(`Requested by {name}`,i.requestedBy):void 0,badges:x.jsxs(x.Fragment,{children:[x.jsx(mv,{deadline:i?.deadline}),x.jsx(`span`,{className:`button primary`,"aria-hidden":!0,children:A(`Read and sign`)})]})},e))})})}),x.jsx(c2,{title:A(`Signed by you`),children:x.jsx(o2,{query:r,empty:x.jsx(`p`,{className:`muted`,children:A(`What you sign stays here, with its receipt.`)}),children:e=>x.jsx(`ul`,{className:`rows`,children:e.map(({version:e,...t})=>x.jsx(t2,{leading:x.jsx(_y,{file:e?.file,uploadedAt:e?.createdAt}),title:e?.document.title??A(`A document that you can no longer see`),href:e?`/sign/${e.id}`:void 0,detail:V(e&&A(`Version {number}`,{number:e.number}),m6(t)),badges:x.jsx(f6,{signature:t}),actions:x.jsxs(x.Fragment,{children:[e&&!e.document.deletedAt&&!t.dispute&&x.jsx(u6,{versionId:e.id,signatureId:t.id}),x.jsx(ob,{signatureId:t.id}),x.jsx(d6,{signature:t})]})},t.id))})})})]})}function db({signingRequest:e,viewerSignature:t},n){let r=new Map,i=t?.dispute?[]:t?.values??[];for(let{name:t,value:n}of[...e?.filledFields??[],...i])r.set(t,n);for(let t of e?.fields??[])n(t)&&r.delete(t.name),t.presetValue!==null&&r.set(t.name,t.presetValue);return r}function fb(e,t){let[n,r]=y.useState(new Map),[i,a]=y.useState({stage:`reading`}),o=e.signingRequest,s=new Map(o?.fields.map(e=>[e.name,e])),c=o?.viewerSigner?.party??null,l=e=>t&&tb(e,c)&&e.presetValue===null,d=db(e,l),f=e=>(l(e)?n:d).get(e.name)??``;function p({onlyIf:e}){let t=e===null?void 0:s.get(e);return!t||f(t)===`true`&&p(t)}function m(e){let t=e.onlyIf===null?void 0:s.get(e.onlyIf);return t?[...m(t),e]:[e]}let h=[...new Set([...s.values()].flatMap(m))].filter(e=>!l(e)&&e.presetValue===null&&d.has(e.name)||p(e)),g=h.filter(e=>l(e)&&!eb(e.type)),_=g.find(({name:e})=>e===i.name),v=e=>e.isRequired&&e.type!==`CHECKBOX`&&!f(e).trim(),ee=e=>f(e).trim()||(e.type===`CHECKBOX`?`false`:``);function b({name:e},t={}){a({stage:`filling`,name:e,...t})}let te=e=>b(e,{error:new u(A(`Fill this in to go on.`))});function x(){let e=g.find(v);if(e)return te(e);a({stage:`signing`})}return{fields:h,steps:g,position:i,current:_,isOwn:l,valueOf:f,answerOf:ee,setValue:({name:e},t)=>r(new Map(n).set(e,t)),goTo:b,next:function(){if(_&&v(_))return te(_);let e=g[_?g.indexOf(_)+1:0];return e?b(e):x()},finish:x,back:function(){let e=g[(_?g.indexOf(_):g.length)-1];a(e?{stage:`filling`,name:e.name}:{stage:`reading`})},showRefusal:function(e){let t=g.find(({name:t})=>ib(e,t));t&&b(t,{error:e})},inputs:function(){return g.map(e=>({name:e.name,value:e.type===`CHOICE`?f(e):ee(e)})).filter(({value:e})=>e)}}}var pb=.05;function mb({field:e,label:t,hint:n,value:r,onChange:i}){let a={label:t,hint:n,value:r,onChange:e=>i(e.target.value)};switch(e.type){case`CHECKBOX`:return x.jsx(o4,{label:t,hint:n,checked:r===`true`,onChange:({target:e})=>i(e.checked?`true`:``)});case`CHOICE`:{let t=e.choices.map(e=>({value:e,label:e}));return x.jsx(a4,{...a,emptyLabel:A(`Not chosen`),options:t})}case`DATE`:return x.jsx($,{...a,type:`date`,max:`9999-12-31`});case`INITIALS`:return x.jsx($,{...a,autoCapitalize:`characters`,autoComplete:`off`,maxLength:g6});default:{let t=r.includes(`
`)||e.areas.some(({height:e})=>e>=pb)?r4:$;return x.jsx(t,{...a,dir:`auto`,maxLength:g6})}}}function hb({answers:e,children:t}){let{position:n,current:r,steps:i}=e,a=y.useRef(null),[o]=y.useState(n);y.useEffect(()=>{let e=a.current;if(!e||n===o)return;let t=e.querySelector(`.field-step :is(input, select, textarea)`);(t??e).focus({preventScroll:!0}),t&&e.closest(`.split`)?.scrollIntoView(),e.scrollIntoView({block:`nearest`})},[n,o]);let s=i.length===0||n.stage===`signing`;return x.jsxs(`div`,{ref:a,className:`stack`,tabIndex:-1,children:[r&&x.jsx(gb,{field:r,answers:e},r.name),!r&&!s&&x.jsxs(x.Fragment,{children:[x.jsx(`p`,{children:A(`Read the document first. You are then led through what you need to fill in.`)}),x.jsx(K,{variant:`primary`,icon:da,label:A(`Start filling in`),onClick:e.next})]}),s&&x.jsxs(x.Fragment,{children:[x.jsx(_b,{answers:e}),t]})]})}function gb({field:e,answers:t}){let{position:n,steps:r}=t,{error:i}=n,[a,o]=y.useState(),s=!e.isRequired&&e.type!==`CHECKBOX`;return x.jsxs(`form`,{className:`field-step stack tight`,onSubmit:function(e){e.preventDefault(),t.next()},children:[x.jsx(`p`,{className:`hint`,children:A(`Field {number} of {count}`,{number:r.indexOf(e)+1,count:r.length})}),x.jsx(mb,{field:e,label:e.label,hint:s?A(`You may leave this empty.`):void 0,value:t.valueOf(e),onChange:function(r){t.setValue(e,r),o(n)}}),i!==void 0&&a!==n&&x.jsx(`p`,{className:`field-error`,role:`alert`,children:gv(i)}),x.jsxs(`div`,{className:`actions fill`,children:[x.jsx(K,{icon:la,label:A(`Back`),onClick:t.back}),x.jsx(K,{type:`submit`,variant:`primary`,icon:da,label:A(`Next`)})]})]})}function _b({answers:e}){let{fields:t,steps:n}=e,r=t.filter(t=>!e.isOwn(t)&&!eb(t.type)&&e.valueOf(t));function i(t){let n=e.answerOf(t);return[t.label,n?rb(t.type,n):A(`Left empty`)]}return x.jsxs(x.Fragment,{children:[r.length>0&&x.jsxs(`section`,{className:`stack tight`,"aria-label":A(`Already filled in`),children:[x.jsx(`h3`,{children:A(`Already filled in`)}),x.jsx(r2,{items:r.map(i)})]}),n.length>0&&x.jsxs(`section`,{className:`stack tight`,"aria-label":A(`Your answers`),children:[x.jsx(`h3`,{children:A(`Your answers`)}),x.jsx(r2,{items:n.map(i)}),x.jsx(K,{icon:la,label:A(`Back to the fields`),onClick:e.back})]})]})}var e8=.012,t8=(e,t,n)=>Math.max(t,Math.min(n,e));function n8({x:e,y:t,width:n,height:r}){return{left:`${e*100}%`,top:`${t*100}%`,width:`${n*100}%`,height:`${r*100}%`}}function r8(e,t,n){return{...e,x:t8(e.x+t,0,1-e.width),y:t8(e.y+n,0,1-e.height)}}function i8(e,t,n){let r=Math.min(Math.max(e.width+t,e8),1-e.x),i=Math.min(Math.max(e.height+n,e8),1-e.y);return{...e,width:r,height:i}}function a8(e,t){let n=[...e.querySelectorAll(`.page-frame`)].map(e=>e.getBoundingClientRect()),r=t.top+t.height/2,i=n.findIndex(({bottom:e})=>e>=r),a=i<0?n.length-1:i,o=n[a];if(!o?.height)return;let s=Math.min(t.width/o.width,1),c=Math.min(t.height/o.height,1);return r8({page:a+1,x:0,y:0,width:s,height:c},(t.left-o.left)/o.width,(t.top-o.top)/o.height)}function o8(e,[t,n],r){let i=e.querySelector(`.page-frame`)?.clientWidth,a=e.querySelector(`.viewer-scroll`)?.getBoundingClientRect();if(!i||!a)return;let o=new DOMRect(0,0,t*i,n*i);o.x=a.left+(a.width-o.width)/2,o.y=a.top+(a.height-o.height)/2;let s=a8(e,o);for(let e of r.toSorted((e,t)=>e.y-t.y))s&&s8(s,e)&&(s=r8(s,0,e.y+e.height+e8-s.y));return s}function s8(e,t){let n=e.x<t.x+t.width&&t.x<e.x+e.width,r=e.y<t.y+t.height&&t.y<e.y+e.height;return e.page===t.page&&n&&r}function c8(e){let t=e?.closest(`.viewer-scroll`);if(!e||!t)return;let n=e.getBoundingClientRect(),r=t.getBoundingClientRect();t.scrollBy({left:n.left-r.left-Math.max(0,r.width-n.width)/2,top:n.top-r.top-Math.max(0,r.height-n.height)/2})}function l8({page:e,version:t,answers:n}){return n.fields.flatMap(r=>r.areas.map((i,a)=>i.page===e&&x.jsx(d8,{field:r,area:i,version:t,answers:n},`${a}/${r.name}`)))}function u8({current:e,position:t,fields:n,isOwn:r}){return t.stage===`signing`?n.find(e=>r(e)&&e.type===`SIGNATURE`&&e.areas.length>0):e}function d8({field:e,area:t,version:n,answers:r}){let i=y.useRef(null),{position:a}=r,o=u8(r)===e,s=o&&t===(e.areas.find(({page:e})=>e===a.page)??e.areas[0]);y.useEffect(()=>{s&&c8(i.current)},[s,a]);let c=r.valueOf(e);if(!r.isOwn(e)){let r=n.signingRequest?.filledFields?.find(({name:t})=>t===e.name)?.drawing;return c?x.jsx(`div`,{className:`area`,style:n8(t),role:`group`,"aria-label":e.label,children:x.jsx(p8,{field:e,area:t,value:c,drawing:r})}):null}return x.jsx(`button`,{ref:i,type:`button`,className:`area own`,style:n8(t),tabIndex:-1,"aria-label":A(`{name}, page {number}`,{name:e.label,number:t.page}),"aria-current":o,onClick:()=>eb(e.type)?r.finish():r.goTo(e,{page:t.page}),children:x.jsx(p8,{field:e,area:t,value:c})})}function f8({width:e,height:t},n){return Math.min(.02,Math.sqrt(e*t/n.length))}function p8(e){let{field:t,area:n,value:r,drawing:i}=e;if(i)return x.jsx(`img`,{src:`data:image/png;base64,${i}`,alt:r});if(t.type===`CHECKBOX`)return r===`true`&&x.jsx(so,{role:`img`,"aria-label":A(`yes`)});let a=r?rb(t.type,r):t.label;return x.jsx(`span`,{className:`area-content`,style:{fontSize:`${f8(n,a)*100}cqw`},"data-type":t.type,children:x.jsx(`span`,{className:r?`area-value`:void 0,dir:`auto`,children:a})})}var m8=y.createContext(void 0);function h8({number:e,children:t}){let n=y.use(m8);return x.jsxs(`div`,{className:`page-frame`,children:[t,n?.(e)]})}var g8=.5,_8=3;function ex({zoom:e,onZoom:t}){return x.jsxs(x.Fragment,{children:[x.jsx(K,{iconOnly:!0,icon:uu,label:A(`Zoom out`),disabled:e<=1,onClick:()=>t(e-g8)}),x.jsx(K,{iconOnly:!0,icon:cu,label:A(`Zoom in`),disabled:e>=_8,onClick:()=>t(e+g8)})]})}var tx=y.lazy(()=>m(()=>import(`./PdfPages-D26yJNDG.js`),__vite__mapDeps([0,1]))),nx=2**20;function rx({contentType:e,size:t}){return e===`application/pdf`?`pdf`:/^image\/(jpeg|png|webp)/.test(e)?`image`:/^text\/(plain|csv)/.test(e)&&t<=nx?`text`:null}var ix=e=>rx(e)===`pdf`||rx(e)===`image`;async function ax(e,t,n){let{url:r}=s(await py(e)),i=await fetch(ti(r),{signal:n}).catch(()=>{throw new p(`OFFLINE`)});if(!i.ok)throw new p(i.status===404?`NOT_FOUND`:`UNAVAILABLE`);let a=new Uint8Array(await i.arrayBuffer());if(await h2(a)!==t)throw new u(A(`The file that arrived does not match its checksum, so it is not shown.`));return a}function ox({file:e,overlay:t}){let[n,r]=y.useState(1),i=e.download&&rx(e),a=e.pageCount!==null&&li(e.pageCount,`{count} page`,`{count} pages`);return x.jsxs(`section`,{className:`viewer`,"aria-label":A(`File`),children:[x.jsxs(`div`,{className:`viewer-bar`,children:[x.jsxs(`div`,{className:`grow`,children:[x.jsx(`strong`,{children:e.name}),x.jsx(`span`,{className:`hint`,children:V(a,c0(e.size))})]}),i&&i!==`text`&&x.jsx(ex,{zoom:n,onZoom:r}),x.jsx(hy,{file:e,iconOnly:!0})]}),x.jsx(`div`,{className:`viewer-scroll`,role:`group`,"aria-label":e.name,tabIndex:0,children:x.jsx(`div`,{className:`viewer-pages`,style:{width:`${n*100}%`},children:x.jsx(m8,{value:t,children:i?x.jsx(sx,{file:e},e.id):x.jsx(lx,{file:e})})})})]})}function sx({file:e}){let{id:t,checksum:n}=e,[r,i]=y.useState({}),[a,o]=y.useState(0),[s,c]=y.useState(!1),l=y.useCallback(()=>c(!0),[]);y.useEffect(()=>{let e=new AbortController;return ax(t,n,e.signal).then(e=>i({bytes:e}),e=>i({error:e})),()=>e.abort()},[t,n,a]);let{bytes:u,error:d}=r;return d?x.jsx(G,{error:d,action:x.jsx(K,{label:A(`Try again`),onClick:()=>o(a+1)})}):s?x.jsx(lx,{file:e}):u?rx(e)===`text`?x.jsx(`pre`,{className:`viewer-page`,children:new TextDecoder().decode(u)}):rx(e)===`image`?x.jsx(cx,{bytes:u,name:e.name,onUnreadable:l}):x.jsx(y.Suspense,{fallback:x.jsx(X,{}),children:x.jsx(tx,{bytes:u,onUnreadable:l})}):x.jsx(X,{})}function cx({bytes:e,name:t,onUnreadable:n}){let r=y.useCallback(t=>{let n=URL.createObjectURL(new Blob([e]));return t.src=n,()=>URL.revokeObjectURL(n)},[e]);return x.jsx(h8,{number:1,children:x.jsx(`img`,{className:`viewer-page`,ref:r,alt:t,onError:n})})}function lx({file:e}){return e.download?x.jsx(Q,{icon:fs,title:A(`This file cannot be shown here`),description:A(`Download it to read it.`),actions:x.jsx(hy,{file:e})}):x.jsx(Q,{icon:us,title:A(`You may see this record, but not its file.`)})}var ux=100;function dx({changes:e}){return e?.length?x.jsxs(`details`,{children:[x.jsx(`summary`,{children:A(`Changes to who counts, since the first answer`)}),x.jsx(`ol`,{className:`stack tight`,children:e.map(({user:e,unit:t,kind:n,changedAt:r,changedBy:i},a)=>{let o=e?.name??t?.name??A(`Someone`);return x.jsxs(`li`,{children:[x.jsx(`p`,{children:A(n===`ADDED`?`{name} was added`:`{name} was removed`,{name:o})}),x.jsx(`p`,{className:`hint`,children:V(B(r),i?A(`By {name}`,i):A(`By the server`))})]},a)})}),e.length===ux&&x.jsx(`p`,{className:`hint`,children:A(`The certificate lists any later changes.`)})]}):null}function fx(){let e=y.useRef(null),[t,n]=y.useState(!1);return y.useEffect(()=>{let t=new IntersectionObserver(e=>n(!e.at(-1)?.isIntersecting),{rootMargin:`1000% 0px -100px`});return e.current&&t.observe(e.current),()=>t.disconnect()},[]),x.jsxs(x.Fragment,{children:[x.jsx(`h2`,{ref:e,tabIndex:-1,children:A(`Your signature`)}),t&&x.jsx(`div`,{className:`shortcut`,children:x.jsx(K,{variant:`primary`,icon:sa,label:A(`Continue to sign`),onClick:function(){e.current?.focus({preventScroll:!0}),e.current?.scrollIntoView()}})})]})}var px=class{x;y;pressure;time;constructor(e,t,n,r){if(isNaN(e)||isNaN(t))throw Error(`Point is invalid: (${e}, ${t})`);this.x=+e,this.y=+t,this.pressure=n||0,this.time=r||Date.now()}distanceTo(e){return Math.sqrt((this.x-e.x)**2+(this.y-e.y)**2)}equals(e){return this.x===e.x&&this.y===e.y&&this.pressure===e.pressure&&this.time===e.time}velocityFrom(e){return this.time===e.time?0:this.distanceTo(e)/(this.time-e.time)}},mx=class e{static fromPoints(t,n){let r=this.calculateControlPoints(t[0],t[1],t[2]).c2,i=this.calculateControlPoints(t[1],t[2],t[3]).c1;return new e(t[1],r,i,t[2],n.start,n.end)}static calculateControlPoints(e,t,n){let r=e.x-t.x,i=e.y-t.y,a=t.x-n.x,o=t.y-n.y,s={x:(e.x+t.x)/2,y:(e.y+t.y)/2},c={x:(t.x+n.x)/2,y:(t.y+n.y)/2},l=Math.sqrt(r*r+i*i),u=Math.sqrt(a*a+o*o),d=s.x-c.x,f=s.y-c.y,p=l+u==0?0:u/(l+u),m={x:c.x+d*p,y:c.y+f*p},h=t.x-m.x,g=t.y-m.y;return{c1:new px(s.x+h,s.y+g),c2:new px(c.x+h,c.y+g)}}startPoint;control2;control1;endPoint;startWidth;endWidth;constructor(e,t,n,r,i,a){this.startPoint=e,this.control2=t,this.control1=n,this.endPoint=r,this.startWidth=i,this.endWidth=a}length(){let e=0,t,n;for(let r=0;r<=10;r+=1){let i=r/10,a=this.point(i,this.startPoint.x,this.control1.x,this.control2.x,this.endPoint.x),o=this.point(i,this.startPoint.y,this.control1.y,this.control2.y,this.endPoint.y);if(r>0){let r=a-t,i=o-n;e+=Math.sqrt(r*r+i*i)}t=a,n=o}return e}point(e,t,n,r,i){return t*(1-e)*(1-e)*(1-e)+3*n*(1-e)*(1-e)*e+3*r*(1-e)*e*e+i*e*e*e}},hx=class{_et;constructor(){try{let e=typeof window<`u`&&window.EventTarget?window.EventTarget:EventTarget;this._et=new e}catch{this._et=document}}addEventListener(e,t,n){this._et.addEventListener(e,t,n)}dispatchEvent(e){return this._et.dispatchEvent(e)}removeEventListener(e,t,n){this._et.removeEventListener(e,t,n)}};function gx(e,t=250){let n=0,r=null,i,a,o,s=()=>{n=Date.now(),r=null,i=e.apply(a,o),r||(a=null,o=[])};return function(...c){let l=Date.now(),u=t-(l-n);return a=this,o=c,u<=0||u>t?(r&&=(clearTimeout(r),null),n=l,i=e.apply(a,o),r||(a=null,o=[])):r||=window.setTimeout(s,u),i}}var _x=class e extends hx{dotSize;minWidth;maxWidth;penColor;minDistance;velocityFilterWeight;compositeOperation;backgroundColor;throttle;canvasContextOptions;canvas;_ctx;_drawingStroke=!1;_isEmpty=!0;_dataUrl;_dataUrlOptions;_lastPoints=[];_data=[];_lastVelocity=0;_lastWidth=0;_strokeMoveUpdate;_strokePointerId;constructor(t,n={}){super(),this.canvas=t,this.velocityFilterWeight=n.velocityFilterWeight??.7,this.minWidth=n.minWidth||.5,this.maxWidth=n.maxWidth||2.5,this.throttle=n.throttle??16,this.minDistance=n.minDistance??5,this.dotSize=n.dotSize||0,this.penColor=n.penColor||`black`,this.backgroundColor=n.backgroundColor||`rgba(0,0,0,0)`,this.compositeOperation=n.compositeOperation||`source-over`,this.canvasContextOptions=n.canvasContextOptions??{},this._strokeMoveUpdate=this.throttle?gx(e.prototype._strokeUpdate,this.throttle):e.prototype._strokeUpdate,this._handleMouseDown=this._handleMouseDown.bind(this),this._handleMouseMove=this._handleMouseMove.bind(this),this._handleMouseUp=this._handleMouseUp.bind(this),this._handleTouchStart=this._handleTouchStart.bind(this),this._handleTouchMove=this._handleTouchMove.bind(this),this._handleTouchEnd=this._handleTouchEnd.bind(this),this._handlePointerDown=this._handlePointerDown.bind(this),this._handlePointerMove=this._handlePointerMove.bind(this),this._handlePointerUp=this._handlePointerUp.bind(this),this._handlePointerCancel=this._handlePointerCancel.bind(this),this._handleTouchCancel=this._handleTouchCancel.bind(this),this._ctx=t.getContext(`2d`,this.canvasContextOptions),this.clear(),this.on()}clear(){let{_ctx:e,canvas:t}=this;e.fillStyle=this.backgroundColor,e.clearRect(0,0,t.width,t.height),e.fillRect(0,0,t.width,t.height),this._data=[],this._reset(this._getPointGroupOptions()),this._isEmpty=!0,this._dataUrl=void 0,this._dataUrlOptions=void 0,this._drawingStroke||(this._strokePointerId=void 0)}redraw(){let e=this._data,t=this._dataUrl,n=this._dataUrlOptions;if(this.clear(),!t){this.fromData(e,{clear:!1});return}let r=this.fromDataURL(t,n),i=this._data=this._data.concat(e),a=()=>{this._data===i&&this._drawPointGroups(e)};r.then(a,a)}_drawPointGroups(e){this._fromData(e,this._drawCurve.bind(this),this._drawDot.bind(this),this._drawLine.bind(this))}fromDataURL(e,t={}){return new Promise((n,r)=>{let i=new Image,a=t.ratio||Math.max(window.devicePixelRatio||1,1),o=t.width||this.canvas.width/a,s=t.height||this.canvas.height/a,c=t.xOffset||0,l=t.yOffset||0;this._reset(this._getPointGroupOptions()),i.onload=()=>{this._ctx.drawImage(i,c,l,o,s),n()},i.onerror=e=>{r(e)},i.crossOrigin=`anonymous`,i.src=e,this._isEmpty=!1,this._dataUrl=e,this._dataUrlOptions={...t}})}toDataURL(e=`image/png`,t){return e===`image/svg+xml`?(typeof t!=`object`&&(t=void 0),`data:image/svg+xml;base64,${btoa(this.toSVG(t))}`):(typeof t!=`number`&&(t=void 0),this.canvas.toDataURL(e,t))}on(){this.canvas.style.touchAction=`none`,this.canvas.style.msTouchAction=`none`,this.canvas.style.userSelect=`none`,this.canvas.style.webkitUserSelect=`none`;let e=/Macintosh/.test(navigator.userAgent)&&`ontouchstart`in document;window.PointerEvent&&!e?this._handlePointerEvents():(this._handleMouseEvents(),`ontouchstart`in window&&this._handleTouchEvents())}off(){this.canvas.style.touchAction=`auto`,this.canvas.style.msTouchAction=`auto`,this.canvas.style.userSelect=`auto`,this.canvas.style.webkitUserSelect=`auto`,this.canvas.removeEventListener(`pointerdown`,this._handlePointerDown),this.canvas.removeEventListener(`mousedown`,this._handleMouseDown),this.canvas.removeEventListener(`touchstart`,this._handleTouchStart),this._removeMoveUpEventListeners()}_getListenerFunctions(){let e=window.document===this.canvas.ownerDocument?window:this.canvas.ownerDocument.defaultView??this.canvas.ownerDocument;return{addEventListener:e.addEventListener.bind(e),removeEventListener:e.removeEventListener.bind(e)}}_removeMoveUpEventListeners(){let{removeEventListener:e}=this._getListenerFunctions();e(`pointermove`,this._handlePointerMove),e(`pointerup`,this._handlePointerUp),e(`pointercancel`,this._handlePointerCancel),e(`mousemove`,this._handleMouseMove),e(`mouseup`,this._handleMouseUp),e(`touchmove`,this._handleTouchMove),e(`touchend`,this._handleTouchEnd),e(`touchcancel`,this._handleTouchCancel)}isEmpty(){return this._isEmpty}fromData(e,{clear:t=!0}={}){t&&this.clear(),this._drawPointGroups(e),this._data=this._data.concat(e)}toData(){return this._data}_isLeftButtonPressed(e,t){return t?e.buttons===1:(e.buttons&1)==1}_pointerEventToSignatureEvent(e){return{event:e,type:e.type,x:e.clientX,y:e.clientY,pressure:`pressure`in e?e.pressure:0}}_touchEventToSignatureEvent(e){let t=e.changedTouches[0];return{event:e,type:e.type,x:t.clientX,y:t.clientY,pressure:t.force}}_handleMouseDown(e){this._isLeftButtonPressed(e,!0)&&!this._drawingStroke&&this._strokeBegin(this._pointerEventToSignatureEvent(e))}_handleMouseMove(e){!this._isLeftButtonPressed(e,!0)||!this._drawingStroke?this._strokeEnd(this._pointerEventToSignatureEvent(e),!1):this._strokeMoveUpdate(this._pointerEventToSignatureEvent(e))}_handleMouseUp(e){this._isLeftButtonPressed(e)||this._strokeEnd(this._pointerEventToSignatureEvent(e))}_handleTouchStart(e){e.targetTouches.length!==1||this._drawingStroke||(e.cancelable&&e.preventDefault(),this._strokeBegin(this._touchEventToSignatureEvent(e)))}_handleTouchMove(e){e.targetTouches.length===1&&(e.cancelable&&e.preventDefault(),this._drawingStroke?this._strokeMoveUpdate(this._touchEventToSignatureEvent(e)):this._strokeEnd(this._touchEventToSignatureEvent(e),!1))}_handleTouchEnd(e){e.targetTouches.length===0&&(e.cancelable&&e.preventDefault(),this._strokeEnd(this._touchEventToSignatureEvent(e)))}_handlePointerCancel(e){this._allowPointerId(e)&&(e.preventDefault(),this._strokeEnd(this._pointerEventToSignatureEvent(e),!1))}_handleTouchCancel(e){e.cancelable&&e.preventDefault(),this._strokeEnd(this._touchEventToSignatureEvent(e),!1)}_getPointerId(e){return e.persistentDeviceId||e.pointerId}_allowPointerId(e,t=!1){return this._strokePointerId===void 0?t:this._getPointerId(e)===this._strokePointerId}_handlePointerDown(e){!this._drawingStroke&&this._isLeftButtonPressed(e)&&this._allowPointerId(e,!0)&&(this._strokePointerId=this._getPointerId(e),e.preventDefault(),this._strokeBegin(this._pointerEventToSignatureEvent(e)),this._drawingStroke||(this._strokePointerId=void 0))}_handlePointerMove(e){this._allowPointerId(e)&&(!this._isLeftButtonPressed(e,!0)||!this._drawingStroke?this._strokeEnd(this._pointerEventToSignatureEvent(e),!1):(e.preventDefault(),this._strokeMoveUpdate(this._pointerEventToSignatureEvent(e))))}_handlePointerUp(e){!this._isLeftButtonPressed(e)&&this._allowPointerId(e)&&(e.preventDefault(),this._strokeEnd(this._pointerEventToSignatureEvent(e)))}_getPointGroupOptions(e){return{penColor:e&&`penColor`in e?e.penColor:this.penColor,dotSize:e&&`dotSize`in e?e.dotSize:this.dotSize,minWidth:e&&`minWidth`in e?e.minWidth:this.minWidth,maxWidth:e&&`maxWidth`in e?e.maxWidth:this.maxWidth,velocityFilterWeight:e&&`velocityFilterWeight`in e?e.velocityFilterWeight:this.velocityFilterWeight,compositeOperation:e&&`compositeOperation`in e?e.compositeOperation:this.compositeOperation}}_strokeBegin(e){if(!this.dispatchEvent(new CustomEvent(`beginStroke`,{detail:e,cancelable:!0})))return;let{addEventListener:t}=this._getListenerFunctions();switch(e.event.type){case`mousedown`:t(`mousemove`,this._handleMouseMove,{passive:!1}),t(`mouseup`,this._handleMouseUp,{passive:!1});break;case`touchstart`:t(`touchmove`,this._handleTouchMove,{passive:!1}),t(`touchend`,this._handleTouchEnd,{passive:!1}),t(`touchcancel`,this._handleTouchCancel,{passive:!1});break;case`pointerdown`:t(`pointermove`,this._handlePointerMove,{passive:!1}),t(`pointerup`,this._handlePointerUp,{passive:!1}),t(`pointercancel`,this._handlePointerCancel,{passive:!1})}this._drawingStroke=!0;let n=this._getPointGroupOptions(),r={...n,points:[]};this._data.push(r),this._reset(n),this._strokeUpdate(e)}_strokeUpdate(e){if(!this._drawingStroke)return;if(this._data.length===0){this._strokeBegin(e);return}this.dispatchEvent(new CustomEvent(`beforeUpdateStroke`,{detail:e}));let t=this._createPoint(e.x,e.y,e.pressure),n=this._data[this._data.length-1],r=n.points,i=r.length>0&&r[r.length-1],a=i?t.distanceTo(i)<=this.minDistance:!1,o=this._getPointGroupOptions(n);if(!i||!(i&&a)){let e=this._addPoint(t,o);i?e&&this._drawCurve(e,o):this._drawDot(t,o),r.push({time:t.time,x:t.x,y:t.y,pressure:t.pressure})}this.dispatchEvent(new CustomEvent(`afterUpdateStroke`,{detail:e}))}_strokeEnd(e,t=!0){this._removeMoveUpEventListeners(),this._drawingStroke&&(t&&this._strokeUpdate(e),this._drawingStroke=!1,this._strokePointerId=void 0,this.dispatchEvent(new CustomEvent(`endStroke`,{detail:e})))}_handlePointerEvents(){this._drawingStroke=!1,this._strokePointerId=void 0,this.canvas.addEventListener(`pointerdown`,this._handlePointerDown,{passive:!1})}_handleMouseEvents(){this._drawingStroke=!1,this.canvas.addEventListener(`mousedown`,this._handleMouseDown,{passive:!1})}_handleTouchEvents(){this.canvas.addEventListener(`touchstart`,this._handleTouchStart,{passive:!1})}_reset(e){this._lastPoints=[],this._lastVelocity=0,this._lastWidth=(e.minWidth+e.maxWidth)/2,this._ctx.fillStyle=e.penColor,this._ctx.globalCompositeOperation=e.compositeOperation}_createPoint(e,t,n){let r=this.canvas.getBoundingClientRect();return new px(e-r.left,t-r.top,n,new Date().getTime())}_addPoint(e,t){let{_lastPoints:n}=this;if(n.push(e),n.length>2){n.length===3&&n.unshift(n[0]);let e=this._calculateCurveWidths(n[1],n[2],t),r=mx.fromPoints(n,e);return n.shift(),r}return null}_calculateCurveWidths(e,t,n){let r=n.velocityFilterWeight*t.velocityFrom(e)+(1-n.velocityFilterWeight)*this._lastVelocity,i=this._strokeWidth(r,n),a={end:i,start:this._lastWidth};return this._lastVelocity=r,this._lastWidth=i,a}_strokeWidth(e,t){return Math.max(t.maxWidth/(e+1),t.minWidth)}_drawCurveSegment(e,t,n){let r=this._ctx;r.moveTo(e,t),r.arc(e,t,n,0,2*Math.PI,!1),this._isEmpty=!1}_drawCurve(e,t){let n=this._ctx,r=e.endWidth-e.startWidth,i=Math.ceil(e.length())*2;n.beginPath(),n.fillStyle=t.penColor;for(let n=0;n<i;n+=1){let a=n/i,o=a*a,s=o*a,c=1-a,l=c*c,u=l*c,d=u*e.startPoint.x;d+=3*l*a*e.control1.x,d+=3*c*o*e.control2.x,d+=s*e.endPoint.x;let f=u*e.startPoint.y;f+=3*l*a*e.control1.y,f+=3*c*o*e.control2.y,f+=s*e.endPoint.y;let p=Math.min(e.startWidth+s*r,t.maxWidth);this._drawCurveSegment(d,f,p)}n.closePath(),n.fill()}_getDotSize(e){return e.dotSize>0?e.dotSize:(e.minWidth+e.maxWidth)/2}_drawDot(e,t){let n=this._ctx,r=this._getDotSize(t);n.beginPath(),this._drawCurveSegment(e.x,e.y,r),n.closePath(),n.fillStyle=t.penColor,n.fill()}_drawLine(e,t,n){let r=this._ctx;r.save(),r.beginPath(),r.moveTo(e.x,e.y),r.lineTo(t.x,t.y),r.lineWidth=this._getDotSize(n)*2,r.lineCap=`round`,r.strokeStyle=n.penColor,r.stroke(),r.restore(),this._isEmpty=!1}_fromData(e,t,n,r){for(let i of e){let{points:e}=i,a=this._getPointGroupOptions(i);if(e.length>2)for(let n=0;n<e.length;n+=1){let r=e[n],i=new px(r.x,r.y,r.pressure,r.time);n===0&&this._reset(a);let o=this._addPoint(i,a);o&&t(o,a)}else e.length===2?(this._reset(a),r(e[0],e[1],a)):(this._reset(a),n(e[0],a))}}toSVG({includeBackgroundColor:e=!1,includeDataUrl:t=!1}={}){let n=this._data,r=Math.max(window.devicePixelRatio||1,1),i=this.canvas.width/r,a=this.canvas.height/r,o=document.createElementNS(`http://www.w3.org/2000/svg`,`svg`);if(o.setAttribute(`xmlns`,`http://www.w3.org/2000/svg`),o.setAttribute(`xmlns:xlink`,`http://www.w3.org/1999/xlink`),o.setAttribute(`viewBox`,`0 0 ${i} ${a}`),o.setAttribute(`width`,i.toString()),o.setAttribute(`height`,a.toString()),e&&this.backgroundColor){let e=document.createElement(`rect`);e.setAttribute(`width`,`100%`),e.setAttribute(`height`,`100%`),e.setAttribute(`fill`,this.backgroundColor),o.appendChild(e)}if(t&&this._dataUrl){let e=this._dataUrlOptions?.ratio||Math.max(window.devicePixelRatio||1,1),t=this._dataUrlOptions?.width||this.canvas.width/e,n=this._dataUrlOptions?.height||this.canvas.height/e,r=this._dataUrlOptions?.xOffset||0,i=this._dataUrlOptions?.yOffset||0,a=document.createElement(`image`);a.setAttribute(`x`,r.toString()),a.setAttribute(`y`,i.toString()),a.setAttribute(`width`,t.toString()),a.setAttribute(`height`,n.toString()),a.setAttribute(`preserveAspectRatio`,`none`),a.setAttribute(`href`,this._dataUrl),o.appendChild(a)}return this._fromData(n,(e,{penColor:t})=>{let n=document.createElement(`path`);if(!isNaN(e.control1.x)&&!isNaN(e.control1.y)&&!isNaN(e.control2.x)&&!isNaN(e.control2.y)){let r=`M ${e.startPoint.x.toFixed(3)},${e.startPoint.y.toFixed(3)} C ${e.control1.x.toFixed(3)},${e.control1.y.toFixed(3)} ${e.control2.x.toFixed(3)},${e.control2.y.toFixed(3)} ${e.endPoint.x.toFixed(3)},${e.endPoint.y.toFixed(3)}`;n.setAttribute(`d`,r),n.setAttribute(`stroke-width`,(e.endWidth*2.25).toFixed(3)),n.setAttribute(`stroke`,t),n.setAttribute(`fill`,`none`),n.setAttribute(`stroke-linecap`,`round`),o.appendChild(n)}},(e,{penColor:t,dotSize:n,minWidth:r,maxWidth:i})=>{let a=document.createElement(`circle`),s=n>0?n:(r+i)/2;a.setAttribute(`r`,s.toString()),a.setAttribute(`cx`,e.x.toString()),a.setAttribute(`cy`,e.y.toString()),a.setAttribute(`fill`,t),o.appendChild(a)},(e,t,n)=>{let r=document.createElement(`line`);r.setAttribute(`x1`,e.x.toString()),r.setAttribute(`y1`,e.y.toString()),r.setAttribute(`x2`,t.x.toString()),r.setAttribute(`y2`,t.y.toString()),r.setAttribute(`stroke`,n.penColor),r.setAttribute(`stroke-width`,(this._getDotSize(n)*2).toString()),r.setAttribute(`stroke-linecap`,`round`),o.appendChild(r)}),o.outerHTML}},e5=2;function t5({onChange:e}){let t=y.useRef(null),n=y.useRef(null);return y.useEffect(()=>{let r=t.current;if(!r)return;let i=new _x(r,{penColor:`#16205c`});n.current=i;let a=()=>e(i.isEmpty()?void 0:i.toDataURL().split(`,`)[1]);i.addEventListener(`endStroke`,a);let o=new ResizeObserver(()=>{let e=i.toData();r.width=r.offsetWidth*e5,r.height=r.offsetHeight*e5,r.getContext(`2d`)?.scale(e5,e5),i.fromData(e),a()});return o.observe(r),()=>{o.disconnect(),i.off()}},[e]),x.jsxs(`div`,{className:`drawing-pad`,children:[x.jsx(`canvas`,{ref:t,role:`img`,"aria-label":A(`Draw your signature here`)}),x.jsxs(`div`,{className:`heading`,children:[x.jsx(`span`,{className:`hint`,children:A(`Use your finger, a pen or the mouse.`)}),x.jsx(K,{iconOnly:!0,icon:es,label:A(`Clear the drawing`),onClick:function(){n.current?.clear(),e(void 0)}})]})]})}var n5=`consent`;function r5({version:e,answers:t}){let{viewer:n}=H(),[r,i]=y.useState(`CLICK`),[a,o]=y.useState(n.name),[s,c]=y.useState(),l=e.signingRequest?.consentText??A(`I confirm that this document is mine and is correct.`);return x.jsxs(J,{onSubmit:async function(n){if(!n.has(n5))throw new u(A(`Tick the box to give your consent.`));if(r===`DRAW`&&!s)throw new u(A(`Draw your signature first.`));let i={CLICK:void 0,TYPE:a,DRAW:s},o={versionId:e.id,checksum:e.file.checksum,consentText:l,consentCheckboxId:n5,type:r,data:i[r],values:t.inputs(),device:{screenResolution:`${screen.width}x${screen.height}`}};try{await ri(d_,{input:o})}catch(e){throw t.showRefusal(e),e}},children:[x.jsx(`div`,{className:`consent`,children:x.jsx(o4,{id:n5,name:n5,label:l},l)}),x.jsx(s4,{label:A(`How to sign`),value:r,onChange:function(e){i(e),c(void 0)},options:[{value:`CLICK`,label:A(`Click`)},{value:`TYPE`,label:A(`Type it`)},{value:`DRAW`,label:A(`Draw`)}]}),r===`TYPE`&&x.jsx($,{name:`data`,className:`signature-mark`,label:A(`Your full name`),autoComplete:`name`,value:a,onChange:e=>o(e.target.value),required:!0}),r===`DRAW`&&x.jsx(t5,{onChange:c}),x.jsx(Y,{icon:gc,label:A(`Sign as {name}`,{name:n.name})}),x.jsx(`p`,{className:`hint`,children:A(`The time, your network address and your browser are recorded with the signature.`)})]})}function i5({versionId:e}){return x.jsx(cy,{variant:`ghost`,label:A(`Decline to sign`),children:x.jsx(uy,{title:A(`Decline to sign`),description:A(`Those who manage the document will see your answer. You can still sign later.`),submitLabel:A(`Decline`),isDestructive:!0,onSubmit:t=>ri(f_,{versionId:e,reason:t.optional(`reason`)}),children:x.jsx(r4,{name:`reason`,label:A(`Reason (optional)`)})})})}function a5({versionId:e}){return x.jsx(a2,{query:O(c_,{id:e}),children:({version:e})=>e?x.jsx(o5,{version:e}):x.jsx(d2,{})})}function o5({version:e}){let{document:t,signingRequest:n,viewerSignature:r}=e,i=!r||n?.viewerSigner?.state===`DECLINED`,[a]=y.useState(i),o=s5(e),s=fb(e,i&&!o),c=n?.fields.some(({areas:e})=>e.length>0);return x.jsx(Z,{title:t.title,back:{href:`/inbox`,label:A(`To sign`)},description:x.jsxs(x.Fragment,{children:[V(A(`Version {number}`,{number:e.number}),n&&A(`Requested by {name}`,n.requestedBy)),i&&x.jsx(mv,{deadline:n?.deadline})]}),children:x.jsxs(`div`,{className:`split`,children:[t.deletedAt?x.jsx(U,{children:A(`The files of this document have been erased.`)}):x.jsx(ox,{file:e.file,overlay:c?t=>x.jsx(l8,{page:t,version:e,answers:s}):void 0}),x.jsxs(`div`,{className:`stack`,children:[i&&x.jsx(`div`,{className:`card stack`,children:o?x.jsx(U,{children:A(o)}):x.jsx(c5,{version:e,answers:s})}),r&&x.jsx(`div`,{className:`card stack`,children:x.jsx(lb,{version:e,signature:r,isNew:a&&!i})}),x.jsx(dx,{changes:n?.changes})]})]})})}function s5(e){let{status:t,signingStatus:n,isExpired:r,document:i,signingRequest:a}=e,{viewer:o,today:s,canEdit:c}=H(),l=a?.viewerSigner,u=i.deletedAt||n===`REVOKED`||r,d=a?!!l:i.subject?.id===o.id;return t===`SUPERSEDED`?`A newer version has replaced this one.`:t===`DRAFT`||u?`This version cannot be signed.`:d?!c(`signatures`)||l?.isBlocked?`Your account is not allowed to sign. Ask an administrator.`:a?.deadline&&a.deadline<s?`The deadline has passed.`:l?.state===`WAITING`?`Others sign before you. This page will change when it is your turn.`:a?.method===`MANUAL_PAPER`?`This document is signed on paper. Ask its sender for the sheet.`:null:`You are not asked to sign this version.`}function c5({version:e,answers:t}){let n=e.signingRequest,r=n?.viewerSigner?.state===`DECLINED`;return x.jsxs(x.Fragment,{children:[x.jsx(fx,{}),r&&x.jsx(U,{tone:`warning`,children:e.viewerSignature?A(`Since your dispute you count as having declined. You can still sign yourself.`):A(`You declined to sign. You can still change your mind.`)}),n?.sharesSignedCopy&&!t.current&&x.jsx(`p`,{className:`muted`,children:A(`Every signer gets a copy with all the signatures and all that was filled in, yours too.`)}),n?.method===`EXTERNAL_PROVIDER`?x.jsx(l5,{url:n.viewerSigner?.signingUrl}):x.jsx(hb,{answers:t,children:x.jsx(r5,{version:e,answers:t})}),n?.method===`IN_APP`&&!r&&!t.current&&x.jsx(i5,{versionId:e.id})]})}function l5({url:e}){return!e||!/^https?:/.test(e)?x.jsx(U,{children:A(`The signing provider has not sent your link yet.`)}):x.jsxs(`a`,{className:`button primary`,href:e,target:`_blank`,rel:`noreferrer`,children:[x.jsx(ns,{}),A(`Sign with the provider`)]})}var u5=class extends y.Component{state={};static getDerivedStateFromError(e){return{error:e}}componentDidUpdate(e){this.state.error&&e.resetKey!==this.props.resetKey&&this.setState({error:void 0})}render(){return this.state.error?x.jsx(G,{error:this.state.error,action:x.jsx(K,{label:A(`Reload`),onClick:()=>location.reload()})}):this.props.children}};function d5(){let{canView:e}=H(),t=e(`documents`)||e(`personal_documents`),n=e(`people`)||e(`admin`)||e(`audit`);return[e(`dashboard`)&&{href:`/dashboard`,label:A(`Dashboard`),icon:cc},e(`signatures`)&&{href:`/inbox`,label:A(`To sign`),icon:ic},t&&{href:`/documents`,label:A(`Documents`),icon:gs},e(`personal_documents`)&&{href:`/my-documents`,label:A(`My papers`),icon:nc},n&&{href:`/admin`,label:A(`Admin`),icon:cl}].filter(e=>e!==!1)}function f5({children:e}){let{organization:t,canView:n}=H(),[r]=of(),i=d5(),a=y.useRef(null),s=o(L)===`disconnected`;return y.useEffect(()=>{scrollTo(0,0),document.activeElement===document.body&&a.current?.focus({preventScroll:!0})},[r]),x.jsxs(`div`,{className:`shell`,children:[x.jsxs(`header`,{className:`sidebar`,children:[x.jsx(`a`,{className:`skip button primary`,href:`#main`,children:A(`Skip to the content`)}),x.jsxs(F,{className:`brand`,href:`/`,children:[x.jsx(`img`,{src:`/logo.svg`,alt:``}),x.jsxs(`span`,{children:[`Countersign`,x.jsx(`span`,{className:`hint`,children:t.name})]})]}),x.jsxs(`nav`,{"aria-label":A(`Main`),children:[i.map(({href:e,label:t,icon:n})=>x.jsxs(F,{href:e,"aria-current":r.replace(`/sign/`,`/inbox/`).startsWith(e)?`page`:void 0,children:[x.jsx(n,{}),t]},e)),n(`admin`)&&x.jsxs(`a`,{className:`wide-only`,href:`/graphiql`,children:[x.jsx(ha,{}),`GraphiQL`]})]}),x.jsx(p5,{})]}),x.jsxs(`main`,{id:`main`,ref:a,tabIndex:-1,children:[s&&x.jsx(`div`,{className:`offline-notice`,children:x.jsx(U,{tone:`warning`,icon:iu,title:A(`Disconnected`),children:A(`What you see may be out of date. It will catch up when the connection is back.`)})}),x.jsx(u5,{resetKey:r,children:x.jsx(y.Suspense,{fallback:x.jsx(X,{}),children:e})})]})]})}function p5(){let{viewer:e,organization:t}=H(),[n,r]=y.useState(!1),i=e.role&&rv(e.role.name);return x.jsxs(x.Fragment,{children:[x.jsxs(`button`,{className:`account`,"aria-label":A(`Account: {name}`,{name:e.name}),onClick:()=>r(!0),children:[x.jsx(n2,{name:e.name}),x.jsxs(`span`,{className:`wide-only`,children:[e.name,x.jsx(`span`,{className:`hint`,children:i})]})]}),n&&x.jsx(sy,{value:()=>r(!1),children:x.jsxs(ly,{title:e.name,description:V(e.email,i,t.name),children:[x.jsx(m3,{}),x.jsx(q,{icon:fc,label:A(`Sign out`),action:ov})]})})]})}var m5=y.lazy(()=>m(()=>import(`./DashboardPage-DDYo9AIr.js`),__vite__mapDeps([2,1,3,4]))),h5=y.lazy(()=>m(()=>import(`./DocumentsPage-C2d_pS4M.js`),__vite__mapDeps([5,1,6]))),g5=y.lazy(()=>m(()=>import(`./DocumentPage-hbmBGs7H.js`).then(e=>e.t),__vite__mapDeps([7,8,1,4,6]))),_5=y.lazy(()=>m(()=>import(`./AdminPage-BD_Yp6DP.js`),__vite__mapDeps([9,1,8,3]))),e7=e=>/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(e);function t7(){return o(k),x.jsxs(x.Fragment,{children:[x.jsx(n7,{}),x.jsx(ry,{})]})}function n7(){let e=o(n)?.token,[t]=of();return t===`/sign-in`?x.jsx(o6,{}):t===`/confirm-address`?x.jsx(g3,{}):e?x.jsx(i7,{},e):x.jsx(r7,{})}function r7(){return y.useEffect(()=>{ni.clear(),f.get()!==`asked`&&location.pathname!==`/`&&i(location.pathname+location.search),cd(`/sign-in`,{replace:!0})},[]),null}function i7(){let e=O(pg,{}),{data:t,isFetched:n}=_r({queryKey:[`cursor`],queryFn:async()=>(await E(um,{})).eventCursor,staleTime:`static`,refetchInterval:({state:e})=>e.error&&!c(e.error,`FORBIDDEN`)?5e3:!1});return y.useEffect(()=>{if(t!==void 0)return t0(t)},[t]),x.jsx(a2,{query:e,children:e=>x.jsx(av,{value:e,children:x.jsx(f5,{children:n?x.jsx(a7,{}):x.jsx(X,{})})})})}function a7(){let e=d5(),t=t=>e.some(e=>e.href===t);return x.jsxs(mf,{children:[x.jsx(P,{path:`/`,children:e[0]?x.jsx(hf,{to:e[0].href,replace:!0}):x.jsx(o7,{})}),t(`/dashboard`)&&x.jsx(P,{path:`/dashboard`,children:x.jsx(m5,{})}),t(`/inbox`)&&x.jsx(P,{path:`/inbox`,children:x.jsx(ub,{})}),t(`/my-documents`)&&x.jsx(P,{path:`/my-documents`,children:x.jsx(c3,{})}),t(`/documents`)&&x.jsx(P,{path:`/documents`,children:x.jsx(h5,{})}),t(`/admin`)&&x.jsx(P,{path:`/admin/:tab?`,children:({tab:e})=>x.jsx(_5,{tab:e})}),x.jsx(P,{path:`/sign/:id`,children:({id:e})=>e7(e)?x.jsx(a5,{versionId:e},e):x.jsx(d2,{})}),x.jsx(P,{path:`/documents/:id/:tab?`,children:({id:e,tab:t})=>e7(e)?x.jsx(g5,{id:e,tab:t},e):x.jsx(d2,{})}),x.jsx(P,{children:x.jsx(d2,{})})]})}function o7(){return x.jsx(Z,{title:A(`Welcome`),children:x.jsx(Q,{icon:ul,title:A(`Your account has no access yet`),description:A(`Ask an administrator to give you a role.`)})})}p3(function(){let e=localStorage.getItem(d3);return e===`light`||e===`dark`?e:`system`}()),si((localStorage.getItem(ai)??navigator.languages.find(e=>/^e[ns]\b/.test(e)))?.startsWith(`es`)?`es`:`en`).finally(()=>ei.createRoot(s(document.getElementById(`root`))).render(x.jsx(ie,{client:ni,children:x.jsx(t7,{})})));export{n2 as $,uh as $n,sm as $t,h4 as A,rg as An,aa as Ar,h0 as At,$ as B,_f as Bn,_r as Br,s0 as Bt,p6 as C,a1 as Cn,gs as Cr,W as Ct,a3 as D,i_ as Dn,so as Dr,ev as Dt,n3 as E,lm as En,fo as Er,p0 as Et,n4 as F,sh as Fn,ri as Fr,d0 as Ft,Q as G,eg as Gn,n0 as Gt,_2 as H,t1 as Hn,B as Ht,l4 as I,fp as In,D as Ir,u0 as It,c2 as J,oh as Jn,rh as Jt,d2 as K,hp as Kn,mh as Kt,i4 as L,dp as Ln,O as Lr,f0 as Lt,m4 as M,ch as Mn,k as Mr,rv as Mt,_4 as N,lp as Nn,li as Nr,m0 as Nt,i3 as O,c1 as On,to as Or,iv as Ot,o4 as P,up as Pn,A as Pr,g0 as Pt,X as Q,ih as Qn,lh as Qt,a4 as R,o1 as Rn,ii as Rr,z as Rt,d6 as S,s1 as Sn,ec as Sr,fv as St,s3 as T,_h as Tn,ns as Tr,H as Tt,g2 as U,m_ as Un,V as Ut,t4 as V,h_ as Vn,c0 as Vt,f2 as W,gm as Wn,L as Wt,o2 as X,ep as Xn,sp as Xt,u2 as Y,tp as Yn,rm as Yt,a2 as Z,hh as Zn,ap as Zt,ib as _,gp as _n,ml as _r,G as _t,h8 as a,th as an,np as ar,hy as at,m6 as b,gf as bn,gc as br,pv as bt,n8 as c,pm as cn,__ as cr,sy as ct,mb as d,n_ as dn,F as dr,uy as dt,g_ as en,im as er,r2 as et,ob as f,r_ as fn,hf as fr,J as ft,eb as g,fh as gn,nu as gr,ny as gt,_6 as h,mp as hn,ou as hr,K as ht,m8 as i,dh as in,op as ir,my as it,g4 as j,om as jn,M as jr,tv as jt,o3 as k,_g as kn,_a as kr,_0 as kt,r8 as l,ph as ln,nh as lr,ly as lt,tb as m,em as mn,cd as mr,q as mt,ox as n,cm as nn,i1 as nr,i2 as nt,a8 as o,eh as on,n1 as or,py as ot,ab as p,t_ as pn,ff as pr,Y as pt,Z as q,hm as qn,pp as qt,ix as r,nm as rn,cp as rr,_y as rt,o8 as s,mm as sn,e1 as sr,dy as st,dx as t,gh as tn,am as tr,t2 as tt,i8 as u,_m as un,tm as ur,cy as ut,nb as v,rp as vn,il as vr,gv as vt,u6 as w,r1 as wn,is as wr,U as wt,f6 as x,ip as xn,nc as xr,dv as xt,h6 as y,s_ as yn,el as yr,mv as yt,r4 as z,_p as zn,E as zr,o0 as zt};